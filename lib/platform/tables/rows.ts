import { Readable } from "node:stream";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { CsvError, parse } from "csv-parse";
import { unguard } from "./formulas";
import { bare, type Header } from "./header";
import { UnreadableFile } from "./unreadable";

const PIECE_BYTES = 32 * 1024;
const MAX_ROW_BYTES = 100_000;

export interface Row<Name extends string = string> {
  line: number;
  /** Trimmed. An empty cell is left out. */
  cells: Partial<Record<Name, string>>;
  /** It has more cells than the header has columns, so they may stand in the wrong ones. */
  overflows: boolean;
}

/** Told what part of a text has been read, from 0 to 1. */
export type OnRead = (part: number) => void;

async function* inPieces(text: string, onRead?: OnRead): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    onRead?.(at / bytes.length);
    await letOthersRun();
    yield bytes.subarray(at, at + PIECE_BYTES);
  }
}

function openQuote(line: number): UnreadableFile {
  const cause = `a quotation mark is never closed, or a row is over ${MAX_ROW_BYTES} bytes long`;
  return new UnreadableFile("quotes", `At or after line ${line}, ${cause}.`, line);
}

function toRow<Name extends string>(
  values: string[],
  header: Header<Name>,
  line: number,
): Row<Name> {
  const cells: Row<Name>["cells"] = {};
  for (const [at, name] of header.columns.entries()) {
    const value = name && unguard(values[at]?.trim() ?? "");
    if (name && value) cells[name] = value;
  }
  const overflows = values.slice(header.columns.length).some((value) => value.trim() !== "");
  return { line, cells, overflows };
}

/** As where two files were joined. */
function repeatsHeader(values: string[], headings: string[]): boolean {
  return headings.every((heading, at) => bare(values[at] ?? "") === heading);
}

/** The rows beneath a header, but for empty ones. It never holds the event loop for long. */
export async function* readRows<Name extends string>(
  text: string,
  header: Header<Name>,
  onRead?: OnRead,
): AsyncGenerator<Row<Name>> {
  const headerLine = text.slice(text.lastIndexOf("\n", header.end - 2) + 1, header.end);
  const headings = headerLine.split(header.delimiter).map(bare);
  const parser = parse({
    delimiter: header.delimiter,
    record_delimiter: "\n",
    // Published tables quote nothing, and have quotation marks inside their cells.
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
  });
  const body = text.slice(header.end);
  const records: AsyncIterable<string[]> = Readable.from(inPieces(body, onRead)).pipe(parser);
  let line = header.line + 1;
  try {
    for await (const values of records) {
      const broken = values.filter((value) => value.includes("\n"));
      if (broken.some((value) => value.startsWith('"') && !isQuotedWell(value, body))) {
        throw openQuote(line);
      }
      const isEmpty = values.every((value) => value.trim() === "");
      if (!isEmpty && !repeatsHeader(values, headings)) yield toRow(values, header, line);
      line += broken.join("").split("\n").length;
    }
  } catch (error) {
    throw error instanceof CsvError ? openQuote(line) : error;
  }
}

/** Else a stray quotation mark has swallowed the rows up to the next one. */
function isQuotedWell(value: string, body: string): boolean {
  return body.includes(`"${value.replaceAll('"', '""')}"`);
}
