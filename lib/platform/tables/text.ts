import iconv from "iconv-lite";
import { isPdf, isZip, unicodeText, unpack } from "./bytes";
import { UnreadableFile } from "./unreadable";

export interface TextOptions {
  maxBytes: number;
  /** The code page of a file that is not Unicode. */
  encoding?: string;
}

export interface FileText {
  /** With "\n" between its lines. */
  text: string;
  /** The code page that nobody named, for the caller to report. */
  assumedEncoding: string | null;
}

/** What Windows saves in, in the languages that Careloop speaks. It includes Latin-1. */
const WESTERN = "windows-1252";

/** Signs of another code page, or of damaged UTF-8, in text that was read as Western. */
const NOT_WESTERN = new RegExp(
  [
    "[^\\t\\n\\f -~À-ÿŒœ\\u00a0µ°ªº®©™‘’“”–—…€£±½¼¾²³•·«»§´]",
    "[À-ÿ]{4}",
    "[a-z][À-ÖØ-Þ][a-z]",
    "[a-z][£³¾][a-z]",
    "[ÂÃ][\\u00a0-¿]",
  ].join("|"),
);

function evenOut(text: string): string {
  // DOS ends a file with Ctrl-Z.
  const whole = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  return whole.replace(/\r\r?\n|\r/g, "\n").normalize();
}

function fromCodePage(bytes: Uint8Array, named: string | undefined): FileText {
  if (bytes.includes(0)) {
    throw new UnreadableFile("encoding", "The file is not text. Save the table as CSV.");
  }
  const text = evenOut(iconv.decode(Buffer.from(bytes), named ?? WESTERN));
  const at = text.search(named ? /\ufffd/ : NOT_WESTERN);
  if (at === -1) return { text, assumedEncoding: named ? null : WESTERN };
  const line = text.slice(0, at).split("\n").length;
  const advice = "Save the file as UTF-8, or name its code page with --encoding.";
  const cause = `Line ${line} is neither UTF-8 nor ${named ?? WESTERN} text.`;
  throw new UnreadableFile("encoding", `${cause} ${advice}`, line);
}

/** The text of a table, as it was published or as a spreadsheet saved it. */
export async function readText(file: Uint8Array, options: TextOptions): Promise<FileText> {
  const { maxBytes, encoding } = options;
  if (encoding && !(iconv.encodingExists(encoding) as boolean)) {
    throw new UnreadableFile("encoding", `There is no encoding called "${encoding}".`);
  }
  const bytes = await unpack(file, maxBytes);
  if (isZip(bytes)) {
    const advice = "Unpack it, or save the sheet as CSV.";
    throw new UnreadableFile("zip", `This is a ZIP archive or an Excel workbook. ${advice}`);
  }
  if (isPdf(bytes)) throw new UnreadableFile("pdf", "This is a PDF. Ask for the table as CSV.");
  const unicode = unicodeText(bytes);
  const read =
    unicode === null
      ? fromCodePage(bytes, encoding)
      : { text: evenOut(unicode), assumedEncoding: null };
  if (!/\S/.test(read.text)) throw new UnreadableFile("empty", "The file is empty.");
  return read;
}

/** Counts no further than the limit, so that a file of tiny rows is refused before it is parsed. */
export function refuseMoreLines(text: string, maxLines: number): void {
  let at = text.indexOf("\n");
  for (let count = 1; at !== -1 && at < text.length - 1; count++) {
    if (count >= maxLines) {
      throw new UnreadableFile("tooMany", `The file has more than ${maxLines} lines.`);
    }
    at = text.indexOf("\n", at + 1);
  }
}
