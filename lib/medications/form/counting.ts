import { expandHistory } from "@/lib/dosing/expand";
import { historyOf } from "@/lib/dosing/history";
import type { Regimen } from "@/lib/dosing/regimen";
import type { Schedule } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";

function countSlots(regimen: Regimen, from: string, to: string, before: number): number {
  const slots = expandHistory(historyOf(regimen), { from, to });
  return slots.filter((slot) => slot.dueAt < before).length;
}

/**
 * How much of a schedule's `totalDoses` is used up by now. As in the dose rules, that is every
 * dose since its start under any version, and those of the days before the record began.
 */
export function dosesBehind(regimen: Regimen, schedule: Schedule, now: number): number {
  const { zones } = regimen.clock;
  const recorded = countSlots(regimen, schedule.start, localDateAt(zones, now), now);
  const first = segmentsOf(regimen.versions)[0] ?? { from: now, schedule };
  if (first.from === -Infinity) return recorded;
  const eve = addDays(localDateAt(zones, first.from), -1);
  const versions = [{ effectiveFrom: null, schedule: first.schedule }];
  return recorded + countSlots({ ...regimen, versions }, schedule.start, eve, now);
}

/** Events are at hand for about a week, so of an older medicine a phone cannot tell. */
const KNOWN_MS = 6 * DAY;

/** Whether any dose may have fallen due or been recorded. */
export function hasHistory(regimen: Regimen, createdAt: string, now: number): boolean {
  const starts = regimen.versions.flatMap(({ schedule }) => schedule?.start ?? []).sort();
  if (!starts[0]) return false;
  if (regimen.events.length > 0 || Date.parse(createdAt) < now - KNOWN_MS) return true;
  return countSlots(regimen, starts[0], localDateAt(regimen.clock.zones, now), now) > 0;
}
