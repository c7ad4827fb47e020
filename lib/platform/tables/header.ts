import { parse } from "csv-parse/sync";
import { UnreadableFile } from "./unreadable";

const DELIMITERS = [",", ";", "\t", "|"];
/** Above a header there may be a `sep=` line, a title and empty rows. */
const LINES_SEARCHED = 30;
const CHARACTERS_SEARCHED = 64 * 1024;

/** Each column's name, and the other headings that mean it. */
export type Columns<Name extends string = string> = Record<Name, readonly string[]>;

export interface Layout<Name extends string = string> {
  columns: Columns<Name>;
  /** Whether a line with these columns is this table's header. */
  isHeader: (has: (column: Name) => boolean) => boolean;
}

export interface Header<Name extends string = string> {
  delimiter: string;
  line: number;
  /** Where the line after it starts in the text. */
  end: number;
  /** By position. Null for a column that the layout does not know. */
  columns: (Name | null)[];
  unknown: string[];
}

/** A heading without its case, accents, spaces and punctuation. */
export function bare(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, relax_quotes: true })[0] ?? [];
  } catch {
    return [];
  }
}

function refuseTwice(columns: (string | null)[], line: number): void {
  const twice = columns.find((name, at) => name !== null && columns.indexOf(name) < at);
  if (!twice) return;
  throw new UnreadableFile("columnTwice", `Line ${line} has the column "${twice}" twice.`, line);
}

/** Finds the header, and by it the delimiter. Null if the text is no such table. */
export function findHeader<Name extends string>(
  text: string,
  layout: Layout<Name>,
): Header<Name> | null {
  const names = new Map<string, Name>();
  for (const name of Object.keys(layout.columns) as Name[]) {
    for (const heading of [name, ...layout.columns[name]]) names.set(bare(heading), name);
  }
  const lines = text.slice(0, CHARACTERS_SEARCHED).split("\n", LINES_SEARCHED);
  const stated = /^"?sep=(.)/i.exec(text)?.[1];
  let end = 0;
  for (const [index, written] of lines.entries()) {
    end += written.length + 1;
    for (const delimiter of stated ? [stated] : DELIMITERS) {
      const cells = cellsOf(written, delimiter);
      // Cells that still hold another delimiter were split by the wrong one.
      if (cells.length === 1 && DELIMITERS.some((other) => written.includes(other))) continue;
      const columns = cells.map((cell) => names.get(bare(cell)) ?? null);
      if (!layout.isHeader((name) => columns.includes(name))) continue;
      refuseTwice(columns, index + 1);
      const unknown = cells.filter((cell, at) => !columns[at] && cell.trim() !== "");
      return { delimiter, line: index + 1, end, columns, unknown };
    }
  }
  return null;
}
