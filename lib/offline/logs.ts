import { type LogEntry, logOf } from "@/lib/adherence/log";
import type { DateRange } from "@/lib/dosing/regimen";
import type { Medication } from "@/lib/medications/schema";
import { type LocalRecord, regimenIn } from "./overlay";

/** One medicine's dose log. `record` holds the events of `range`. */
export function logIn(
  record: LocalRecord,
  medication: Medication,
  range: DateRange,
  now: number,
): LogEntry[] {
  const createdAt = Date.parse(medication.createdAt);
  return logOf({ ...regimenIn(record, medication), createdAt }, range, now);
}
