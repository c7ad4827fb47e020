import { breather } from "@/lib/platform/time/breather";
import type { Document } from "./document";
import { Band } from "./band";
import { COLOURS, heightOf, type Strip, type Text, type TextStyle } from "./style";

export interface Column {
  title: Content;
  /** Its part of the page's width, against the other columns'. */
  share: number;
  align?: TextStyle["align"];
}

/** Text, or a drawing that is made for the column's width. */
export type Content = string | Text | ((width: number) => Strip | Promise<Strip>);
/** Several contents stand one below the other. */
export type Cell = Content | Content[];

/** `below` runs under the cells, across the whole table. */
export type Row = Cell[] | { cells: Cell[]; below: Content[] };

export interface Table {
  columns: Column[];
  rows: Row[];
  /** Of the titles. */
  titleSize?: number;
  padding?: number;
  /** Lines between the columns too. */
  isGrid?: boolean;
}

/** A row that is taller than this part of a page may be cut between its lines. */
const TALL = 0.4;
/** A table that is no taller than this part of a page stays on one. */
const SHORT = 0.2;
const LEAST_PART = 70;

/** Adds a table that runs on over pages, with its titles on each. */
export async function addTable(doc: Document, table: Table): Promise<void> {
  const { columns, rows, titleSize = 8.5, padding = 4, isGrid = false } = table;
  const titles = columns.map(({ title }) =>
    typeof title === "string" ? { text: title, size: titleSize, bold: true } : title,
  );
  const look = { padding, isGrid };
  const titleBand = await Band.of(doc, columns, titles, { padding: 4, fill: COLOURS.soft });
  const head = titleBand.take(Infinity);
  let isHeadHeld = true;
  doc.keepWithNext(head);

  function turnPage(): void {
    doc.newPage();
    if (!isHeadHeld) doc.keepWithNext(head);
    isHeadHeld = true;
  }

  const setRows: Band[][] = [];
  for (const row of rows) {
    const { cells, below } = Array.isArray(row) ? { cells: row, below: [] } : row;
    const bands = [await Band.of(doc, columns, cells, { ...look, isOpen: below.length > 0 })];
    if (below.length > 0) bands.push(await Band.of(doc, [{ share: 1 }], [below], look));
    setRows.push(bands);
  }
  const whole = heightOf(setRows.flat());
  if (whole <= doc.height * SHORT && whole > doc.room) turnPage();

  const breathe = breather();
  for (const bands of setRows) {
    await breathe();
    const height = heightOf(bands);
    if ((height > doc.height * TALL ? LEAST_PART : height) > doc.room) turnPage();
    for (const band of bands) {
      if (Math.min(band.height, LEAST_PART) > doc.room) turnPage();
      while (band.height > doc.room) {
        doc.add(band.take(doc.room));
        isHeadHeld = false;
        turnPage();
      }
      doc.add(band.take(doc.room));
      isHeadHeld = false;
    }
  }
}
