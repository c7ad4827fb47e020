import { dayNumber } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";
import type { History } from "./after-last";
import { outcomesByDose } from "./answers";
import type { DateRange, Regimen, Slot } from "./regimen";
import type { Schedule, ZoneVersion } from "./schema";
import { segmentsOf } from "./segments";
import { bySlotOrder, slotsOf } from "./slots";
import { fixedZone, instantFor, localDateAt } from "./zones";

type Zones = readonly ZoneVersion[];

export function historyOf({ medicationId, versions, events }: Omit<Regimen, "clock">): History {
  return { medicationId, segments: segmentsOf(versions), outcomes: outcomesByDose(events) };
}

/**
 * A medicine's slots under all its versions, each within the time for which it held. `totalDoses`
 * counts across versions, and counts the days before the record began as if they had been kept.
 */
export function expandHistory(history: History, zones: Zones, range: DateRange): Slot[] {
  const { segments } = history;
  const isCounted = segments.some(({ schedule }) => schedule?.totalDoses);
  const began = segments[0]?.from ?? -Infinity;
  const beganOn = isCounted && began > -Infinity ? localDateAt(zones, began) : null;
  const countsBefore = beganOn ? instantFor(zones, beganOn, "00:00") : -Infinity;
  const slots: Slot[] = [];

  for (const [index, { from, until, schedule }] of segments.entries()) {
    if (!schedule) continue;
    const earliestDay = index === 0 ? -Infinity : Math.floor(from / DAY) - 2;
    const fromDay = Math.max(earliestDay, isCounted ? -Infinity : dayNumber(range.from));
    const toDay = Math.min(dayNumber(range.to), Math.floor(until / DAY) + 2);
    let left = schedule.totalDoses ?? Infinity;
    if (isCounted) left -= slots.filter((slot) => slot.date >= schedule.start).length;

    for (const slot of slotsOf(schedule, { fromDay, toDay, zones, history })) {
      if (left <= 0) break;
      const isBeforeRecord = index === 0 && slot.dueAt < countsBefore;
      if (!isBeforeRecord && (slot.dueAt < from || slot.dueAt >= until)) continue;
      slots.push(slot);
      left--;
    }
  }
  return slots.filter((slot) => slot.date >= range.from && slot.dueAt >= began).sort(bySlotOrder);
}

/** One schedule in one zone, with every dose taken on time. */
export function expandSchedule(schedule: Schedule, zone: string, range: DateRange): Slot[] {
  const versions = [{ effectiveFrom: null, schedule }];
  const history = historyOf({ medicationId: "", versions, events: [] });
  return expandHistory(history, fixedZone(zone), range);
}
