import { findHeader, type Layout } from "@/lib/platform/tables/header";
import { type OnRead, readRows, type Row } from "@/lib/platform/tables/rows";
import type { Draft } from "../content";
import { skip, type Skipped } from "../skip";
import { CATALOG_LIMITS, type Catalog, type Format, type Level, type System } from "../vocabulary";

export type Outcome = Draft | Skipped;

export interface OpenFile {
  unknownColumns: string[];
  read: (onRead?: OnRead) => AsyncIterable<Outcome>;
}

export interface FileFormat {
  name: Format;
  catalog: Catalog;
  source: string;
  /** What a published file lists in full. A clinic's table makes no such promise. */
  lists?: { system: System; levels: Level[] };
  /** Null if the text is not in this format. */
  open: (text: string) => OpenFile | null;
}

/** A format with a header, and an entry in each row. */
export function table<Name extends string>(
  layout: Layout<Name>,
  toDraft: (cells: Row<Name>["cells"], line: number) => Outcome,
): FileFormat["open"] {
  return (text) => {
    const header = findHeader(text, layout);
    if (!header) return null;
    return {
      unknownColumns: header.unknown,
      async *read(onRead) {
        for await (const { cells, line, overflows } of readRows(text, header, onRead)) {
          yield overflows ? skip(line, "extraCells") : toDraft(cells, line);
        }
      },
    };
  };
}

/** A published name on one line, or why its row is left out. */
export function nameIn(cell: string | undefined, column: string, line: number): string | Skipped {
  if (!cell) return skip(line, "missing", column);
  if (/[^\P{Cc}\s]/u.test(cell))
    return skip(line, "invalid", column, "It holds a control character.");
  if (cell.length <= CATALOG_LIMITS.name) return cell.replace(/\s+/g, " ");
  return skip(line, "invalid", column, `It is longer than ${CATALOG_LIMITS.name} characters.`);
}
