// Runs in browsers too, so it uses nothing of Node's.
import { UnreadableFile } from "./unreadable";

const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const PDF = [0x25, 0x50, 0x44, 0x46];

// Fed in small pieces, a file that unpacks to gigabytes is caught within megabytes of the limit.
const PIECE = 16 * 1024;

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, ZIP);
export const isPdf = (bytes: Uint8Array): boolean => startsWith(bytes, PDF);

/** Callers ask before they load a file, so that a huge one is refused at once. */
export function refuseLarger(bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return;
  throw new UnreadableFile("tooLarge", `The file holds more than ${maxBytes / 2 ** 20} MB.`);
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

/** A file's content, out of its gzip if it is in one. The limit holds for both. */
export async function unpack(file: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  refuseLarger(file.length, maxBytes);
  if (!startsWith(file, GZIP)) return file;
  const reader = inPieces(file).pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      if (size > maxBytes) {
        await reader.cancel();
        break;
      }
      chunks.push(read.value);
    }
  } catch {
    throw new UnreadableFile("damagedArchive", "The gzip file is damaged or cut short.");
  }
  refuseLarger(size, maxBytes);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Without a byte-order mark, UTF-16 shows by the zero byte in its first, ASCII, character. */
function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe]) || bytes[1] === 0) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff]) || bytes[0] === 0) return "utf-16be";
  return "utf-8";
}

/** Null where the bytes are neither UTF-8 nor UTF-16 text. */
export function unicodeText(bytes: Uint8Array): string | null {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    return text.includes("\0") ? null : text;
  } catch {
    return null;
  }
}
