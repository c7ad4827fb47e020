import { stringify } from "csv-stringify/sync";
import { defuse } from "./formulas";

/** Without it, Excel reads UTF-8 as the machine's code page. */
export const BYTE_ORDER_MARK = "\ufeff";

/** Rows as CSV in which no cell runs as a formula. */
export function toCsv(rows: string[][]): string {
  const cells = rows.map((row) => row.map(defuse));
  return stringify(cells, {
    escape_formulas: true,
    record_delimiter: "\r\n",
    quoted_match: /[\r\n]/,
  });
}
