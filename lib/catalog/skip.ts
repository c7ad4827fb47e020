import type { SkipCode } from "./vocabulary";

export interface Skipped {
  where: string;
  reason: string;
  line: number;
  /** Screens translate this, and fill in `column`. */
  code: SkipCode;
  column?: string;
}

const REASONS: Record<SkipCode, string> = {
  missing: "It is empty.",
  invalid: "It cannot be read.",
  extraCells: "It has more cells than the header. Put quotes around a cell that holds a separator.",
  duplicate: "Its code stands in the file already.",
  noName: "It is not in the catalogue, and has no name.",
  noSource: "A page must name its source.",
  noCurrency: "A price needs its currency.",
  notMedicine: "Only a medicine has ingredients, barcodes or a page.",
  changesMeaning: "Other ingredients would make it another medicine. Retire it, and add a new one.",
  barcodeTaken: "One of its barcodes belongs to another entry.",
};

export function skip(line: number, code: SkipCode, column?: string, cause?: string): Skipped {
  const reason = cause ?? REASONS[code];
  const where = `line ${line}`;
  return column
    ? { where, reason: `${column}: ${reason}`, line, code, column }
    : { where, reason, line, code };
}
