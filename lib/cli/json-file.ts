import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { causeOf } from "@/bin/messages.mjs";

/** JSON begins with ASCII, so a zero byte gives UTF-16 away even with no byte-order mark. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

export async function readJsonFile(file: string, maxBytes: number): Promise<unknown> {
  const bytes = await buffer(createReadStream(file, { end: maxBytes })).catch((error: unknown) => {
    throw new Error(`Cannot read ${file} (${causeOf(error)}).`);
  });
  if (bytes.length > maxBytes) throw new Error(`${file} is larger than ${maxBytes} bytes.`);
  try {
    return JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Error(`${file} is not JSON in UTF-8 or UTF-16 (${causeOf(error)}).`);
  }
}
