// The browser build brings its own Buffer, and runs in Node too.
import { stringify } from "csv-stringify/browser/esm/sync";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { UNITS } from "@/lib/dosing/vocabulary";
import { zoneAt } from "@/lib/dosing/zones";
import type { Messages } from "@/lib/platform/i18n/messages";
import { defuse } from "@/lib/platform/tables/formulas";
import { formatInstant, MINUTE } from "@/lib/platform/time/zone";
import { byLogOrder, type LogEntry } from "./log";
import { readReason } from "./reasons";
import { RESULTS, type Separator } from "./vocabulary";

export const CSV_TYPE = "text/csv; charset=utf-8";
export const CSV_NAME = "careloop-doses.csv";

export interface LoggedMedicine {
  name: string;
  strength: string | null;
  unit: string;
  log: readonly LogEntry[];
}

export interface CsvOptions {
  zones: readonly ZoneVersion[];
  now: number;
  messages: Pick<Messages, "adherence" | "medicines" | "today">;
  /** With semicolons, amounts have a decimal comma. */
  separator: Separator;
}

type Row = Record<keyof Messages["adherence"]["csv"]["columns"], string | number | null>;

function rowOf(medicine: LoggedMedicine, entry: LogEntry, { zones, messages }: CsvOptions): Row {
  const { csv, results } = messages.adherence;
  const { answer, result, at, quantity } = entry;
  const moment = (instant: number): string =>
    formatInstant(Math.floor(instant / 1000) * 1000, zoneAt(zones, instant));
  const flag = (holds: boolean | undefined): string => (holds ? csv.yes : csv.no);
  const taken = answer?.action === "taken" ? answer : null;
  const isScheduled = result !== "asNeeded";
  const { code, words } = readReason(answer?.reason ?? null);
  const unit = UNITS.find((known) => known === medicine.unit);
  return {
    date: entry.date,
    medicine: medicine.name,
    strength: medicine.strength,
    dueAt: isScheduled ? moment(at) : null,
    quantity,
    result: results[result],
    takenAt: taken && moment(Date.parse(taken.at)),
    takenQuantity: taken?.quantity ?? null,
    unit: unit ? messages.medicines.units[unit] : medicine.unit,
    minutesLate: taken && isScheduled ? Math.trunc((Date.parse(taken.at) - at) / MINUTE) : null,
    reason: code === "none" ? null : (words ?? messages.today.reasons[code]),
    counted: flag(!entry.suspended && RESULTS.some((counted) => counted === result)),
    suspended: flag(entry.suspended),
    offSchedule: flag(entry.offSchedule),
    overLimit: flag(answer?.overLimit),
    id: entry.id,
  };
}

/** The dose log, oldest first, without the doses that are still to come. */
export function doseLogCsv(
  medicines: readonly LoggedMedicine[],
  options: CsvOptions,
): { text: string; count: number } {
  const rows = medicines
    .flatMap((medicine) => medicine.log.map((entry) => ({ medicine, entry })))
    .filter(({ entry }) => entry.answer ?? entry.at <= options.now)
    .sort((a, b) => byLogOrder(a.entry, b.entry))
    .map(({ medicine, entry }) => rowOf(medicine, entry, options));
  const isSemicolon = options.separator === "semicolon";
  const text = stringify(rows, {
    // Without the byte order mark, Excel reads the file in the system's old code page.
    bom: true,
    header: true,
    columns: options.messages.adherence.csv.columns,
    delimiter: isSemicolon ? ";" : ",",
    record_delimiter: "windows",
    quoted_match: /[\r\n\t]/,
    escape_formulas: true,
    cast: {
      string: defuse,
      number: (value) => String(value).replace(".", isSemicolon ? "," : "."),
    },
  });
  return { text, count: rows.length };
}
