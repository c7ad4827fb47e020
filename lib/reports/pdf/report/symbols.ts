import type { Mark } from "@/lib/adherence/tally";
import { COLOURS } from "@/lib/platform/pdf/style";

export type SymbolName = Exclude<Mark, "none"> | "effect";

const RING = "M1 5A4 4 0 0 1 9 5A4 4 0 0 1 1 5";

/** SVG paths in a square of 10. Each differs in shape, and the worst has the most ink. */
const SYMBOLS: Record<SymbolName, { colour: string; fill?: string; line?: string }> = {
  onTime: { colour: COLOURS.ok, line: "M1.5 5.5L4 8L8.5 2.5" },
  late: { colour: COLOURS.brand, line: `${RING}M5 2.8V5.2H6.8` },
  skipped: { colour: COLOURS.warn, line: "M1 1H9V9H1ZM1 9L9 1" },
  missed: { colour: COLOURS.bad, fill: "M0 0H10V10H0Z", line: "M2.8 2.8L7.2 7.2M7.2 2.8L2.8 7.2" },
  suspended: { colour: COLOURS.muted, line: "M3.5 2V8M6.5 2V8" },
  pending: { colour: COLOURS.muted, line: "M3.4 5A1.6 1.6 0 0 1 6.6 5A1.6 1.6 0 0 1 3.4 5" },
  beforeEntry: { colour: COLOURS.muted, line: "M3 5H7" },
  asNeeded: { colour: COLOURS.brand, line: "M5 2V8M2 5H8" },
  effect: { colour: COLOURS.ink, fill: "M5 1L9.5 9H0.5Z" },
};

export const SYMBOL_NAMES = Object.keys(SYMBOLS) as SymbolName[];

/** Draws a day's symbol around a point. */
export function drawSymbol(
  pdf: PDFKit.PDFDocument,
  name: SymbolName | "none",
  { x, y, size }: { x: number; y: number; size: number },
): void {
  if (name === "none") return;
  const { colour, fill, line } = SYMBOLS[name];
  pdf
    .save()
    .translate(x - size / 2, y - size / 2)
    .scale(size / 10);
  pdf.lineWidth(1.2).lineCap("round").lineJoin("round");
  if (fill) pdf.path(fill).fill(colour);
  if (line) pdf.path(line).stroke(fill ? COLOURS.paper : colour);
  pdf.restore();
}
