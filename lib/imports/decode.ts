import { UnreadableFile } from "./reading";
import { IMPORT_LIMITS, MEGABYTE } from "./vocabulary";

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const PDF = [0x25, 0x50, 0x44, 0x46];

// Fed in small pieces, a file that unpacks to gigabytes is caught within megabytes of the limit.
const PIECE = 16 * 1024;

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** Callers ask before they load a file, so that a huge one is refused at once. */
export function checkSize(bytes: number): void {
  if (bytes <= IMPORT_LIMITS.bytes) return;
  const limit = IMPORT_LIMITS.bytes / MEGABYTE;
  throw new UnreadableFile("tooLarge", `The file holds more than ${limit} MB.`);
}

function inPieces(bytes: Uint8Array): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) return controller.close();
      controller.enqueue(new Uint8Array(bytes.subarray(offset, offset + PIECE)));
      offset += PIECE;
    },
  });
}

async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  const reader = inPieces(bytes).pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      if (size > IMPORT_LIMITS.bytes) {
        await reader.cancel();
        break;
      }
      chunks.push(read.value);
    }
  } catch {
    throw new UnreadableFile("damagedArchive", "The gzip file is damaged or cut short.");
  }
  checkSize(size);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first, ASCII, character. */
function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe]) || bytes[1] === 0) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff]) || bytes[0] === 0) return "utf-16be";
  return "utf-8";
}

function toText(bytes: Uint8Array): string | null {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes("\0") ? null : text;
  } catch {
    return null;
  }
}

/** The text of a file. A legacy code page is refused: a wrong guess could turn µg into another unit. */
export async function decodeFile(file: Uint8Array): Promise<string> {
  checkSize(file.length);
  const bytes = startsWith(file, GZIP) ? await unpack(file) : file;
  if (startsWith(bytes, ZIP)) {
    throw new UnreadableFile("zip", "This is a ZIP archive. Unpack it and import its JSON file.");
  }
  if (startsWith(bytes, PDF)) {
    throw new UnreadableFile("pdf", "This is a PDF. Ask for the record as FHIR JSON.");
  }
  const text = toText(bytes)?.trim();
  if (text === undefined) {
    const advice = "If it is text in another encoding, save it as UTF-8.";
    throw new UnreadableFile("encoding", `The file is not UTF-8 or UTF-16 text. ${advice}`);
  }
  if (text === "") throw new UnreadableFile("empty", "The file is empty.");
  return text;
}
