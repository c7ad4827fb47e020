import { RESULTS } from "@/lib/adherence/vocabulary";
import type { Document } from "@/lib/platform/pdf/document";
import { beside, COLOURS, gap, stack, type Strip } from "@/lib/platform/pdf/style";
import type { Sheet } from "../frame";
import { fillBox } from "./bars";
import { drawSymbol, SYMBOL_NAMES, type SymbolName } from "./symbols";

const KEY = 8;

interface Entry {
  text: string;
  drawKey(x: number, y: number): void;
}

async function legendOf(doc: Document, entries: Entry[]): Promise<Strip> {
  const rows: [Strip, number][][] = [];
  let used = Infinity;
  for (const { text, drawKey } of entries) {
    const label = await doc.type.label({ text, size: 8.5, colour: COLOURS.muted });
    const width = KEY + label.width + 17;
    if (used + width > doc.width) {
      rows.push([]);
      used = 0;
    }
    used += width;
    const draw = (x: number, y: number): void => {
      drawKey(x, y + 1.5);
      label.draw(x + KEY + 4, y);
    };
    rows.at(-1)?.push([{ height: label.height + 2, draw }, width]);
  }
  return stack([...rows.map(beside), gap(4)]);
}

export function barLegend({ doc, words }: Sheet): Promise<Strip> {
  const entries = RESULTS.map((result): Entry => ({
    text: words.t(`adherence.marks.${result}`),
    drawKey: (x, y) => fillBox(doc.pdf, result, { x, y, width: KEY, height: KEY }),
  }));
  return legendOf(doc, entries);
}

/** Explains the symbols that a calendar uses. */
export function symbolLegend({ doc, words }: Sheet, used: ReadonlySet<string>): Promise<Strip> {
  const textOf = (name: SymbolName): string =>
    words.t(name === "effect" ? "reports.report.calendar.effect" : `adherence.marks.${name}`);
  const entries = SYMBOL_NAMES.filter((name) => used.has(name)).map((name): Entry => ({
    text: textOf(name),
    drawKey: (x, y) => drawSymbol(doc.pdf, name, { x: x + KEY / 2, y: y + KEY / 2, size: KEY }),
  }));
  return legendOf(doc, entries);
}
