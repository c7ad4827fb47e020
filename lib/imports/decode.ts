import { isPdf, isZip, refuseLarger, unicodeText, unpack } from "@/lib/platform/tables/bytes";
import { UnreadableFile } from "./reading";
import { IMPORT_LIMITS } from "./vocabulary";

/** Callers ask before they load a file, so that a huge one is refused at once. */
export function checkSize(bytes: number): void {
  refuseLarger(bytes, IMPORT_LIMITS.bytes);
}

/** The text of a file. A legacy code page is refused: a wrong guess could turn µg into another unit. */
export async function decodeFile(file: Uint8Array): Promise<string> {
  const bytes = await unpack(file, IMPORT_LIMITS.bytes);
  if (isZip(bytes)) {
    throw new UnreadableFile("zip", "This is a ZIP archive. Unpack it and import its JSON file.");
  }
  if (isPdf(bytes)) {
    throw new UnreadableFile("pdf", "This is a PDF. Ask for the record as FHIR JSON.");
  }
  const text = unicodeText(bytes)?.trim();
  if (text === undefined) {
    const advice = "If it is text in another encoding, save it as UTF-8.";
    throw new UnreadableFile("encoding", `The file is not UTF-8 or UTF-16 text. ${advice}`);
  }
  if (text === "") throw new UnreadableFile("empty", "The file is empty.");
  return text;
}
