import { addDays } from "@/lib/platform/time/days";
import type { DateRange } from "../regimen";
import type { ZoneVersion } from "../schema";
import { instantFor } from "../zones";

/** Filters a column of instants by days on the patient's own calendar, both included. */
export function daysWhere(
  zones: readonly ZoneVersion[],
  { from, to }: Partial<DateRange>,
): { gte?: Date; lt?: Date } {
  const startOf = (date: string): Date => new Date(instantFor(zones, date, "00:00"));
  return { gte: from ? startOf(from) : undefined, lt: to ? startOf(addDays(to, 1)) : undefined };
}
