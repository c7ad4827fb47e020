import { createReadStream } from "node:fs";
import { refuseLarger } from "@/lib/platform/tables/bytes";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you may not read it",
};

/** Reads as a stream, since a pipe has no size to ask for beforehand. */
export async function load(file: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      refuseLarger((size += chunk.length), maxBytes);
      chunks.push(chunk);
    }
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new Error(`Cannot read ${file}: ${cause}.`, { cause: error }) : error;
  }
  return Buffer.concat(chunks);
}

export function print(options: { json?: boolean }, json: object, lines: string[]): void {
  process.stdout.write(`${options.json ? JSON.stringify(json, null, 2) : lines.join("\n")}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`Warning: ${message}\n`);
}
