import { addDays } from "@/lib/platform/time/days";
import { parseDoseId } from "./dose-id";
import { type Dose, listDosesWithSuspended } from "./doses";
import type { DateRange, Regimen } from "./regimen";
import { localDateAt } from "./zones";

const WIDE_DAYS = 400;
const LAST_DATE = "2199-12-31";

function around(date: string): DateRange {
  return { from: addDays(date, -2), to: addDays(date, 2) };
}

/** The days on which the dose with this id can lie, likeliest first. */
export function daysToSearch(id: string, nearDate: string): DateRange[] {
  const parts = parseDoseId(id);
  if (!parts || parts.date > LAST_DATE) return [];
  if (parts.hoursOn === null) {
    const wide = { from: addDays(nearDate, -WIDE_DAYS), to: addDays(nearDate, WIDE_DAYS) };
    return [around(nearDate), wide, { from: parts.date, to: addDays(parts.date, WIDE_DAYS) }];
  }
  const days = Math.floor(parts.hoursOn / 24);
  return days < 100_000 ? [around(addDays(parts.date, days))] : [];
}

/** Finds a dose in the schedule or, marked as off it, in a version that no longer holds. */
export function findDose(regimen: Regimen, id: string, near: number): Dose | null {
  const ranges = daysToSearch(id, localDateAt(regimen.clock.zones, near));
  const search = (within: Regimen): Dose | undefined => {
    for (const range of ranges) {
      const dose = listDosesWithSuspended(within, range).find((candidate) => candidate.id === id);
      if (dose) return dose;
    }
  };

  const scheduled = search(regimen);
  if (scheduled) return scheduled;
  for (const { schedule } of [...regimen.versions].reverse()) {
    const former = search({ ...regimen, versions: [{ effectiveFrom: null, schedule }] });
    if (former) return { ...former, offSchedule: true };
  }
  return null;
}
