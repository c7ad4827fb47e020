import { dayNumber } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";
import { fateOf, type History, historyOf } from "./history";
import type { DateRange, Slot } from "./regimen";
import type { Schedule } from "./schema";
import { holds } from "./segments";
import { bySlotOrder, slotsOf } from "./slots";
import { fixedZone, instantFor, localDateAt } from "./zones";

/** The keys of the doses since `start` that earlier versions gave, or that were taken ahead. */
function usedBefore(history: History, earlier: Slot[], start: string, from: number): Set<string> {
  const isGiven = (slot: Slot, index: number): boolean =>
    slot.date >= start && fateOf(history, slot, earlier[index + 1]?.dueAt ?? Infinity) !== null;
  const used = new Set(earlier.filter(isGiven).map((slot) => slot.key));
  for (const [id, { answer }] of history.outcomes) {
    if (answer?.action !== "taken" || !answer.dueAt || Date.parse(answer.at) >= from) continue;
    const date = localDateAt(history.clock.zones, Date.parse(answer.dueAt));
    if (date >= start) used.add(id.slice(history.medicationId.length + 1));
  }
  return used;
}

/**
 * A medicine's slots under all its versions, each within the time for which it held. `totalDoses`
 * counts across versions, and counts the days before the record began as if they had been kept.
 */
export function expandHistory(history: History, range: DateRange): Slot[] {
  const { segments } = history;
  const { zones } = history.clock;
  const isCounted = segments.some(({ schedule }) => schedule?.totalDoses);
  const began = segments[0]?.from ?? -Infinity;
  const beganOn = isCounted && began > -Infinity ? localDateAt(zones, began) : null;
  const countsBefore = beganOn ? instantFor(zones, beganOn, "00:00") : -Infinity;
  const beforeRecord: Slot[] = [];
  const slots: Slot[] = [];

  for (const [index, segment] of segments.entries()) {
    const { from, until, schedule } = segment;
    if (!schedule) continue;
    const { start, totalDoses = Infinity } = schedule;
    const earliestDay = index === 0 ? -Infinity : Math.floor(from / DAY) - 2;
    const fromDay = Math.max(earliestDay, isCounted ? -Infinity : dayNumber(range.from));
    const toDay = Math.min(dayNumber(range.to), Math.floor(until / DAY) + 2);
    const used =
      totalDoses < Infinity ? usedBefore(history, slots, start, from) : new Set<string>();
    for (const slot of beforeRecord) if (slot.date >= start) used.add(slot.key);

    for (const slot of slotsOf(schedule, { fromDay, toDay, history })) {
      const isBeforeRecord = index === 0 && slot.dueAt < countsBefore;
      if (!isBeforeRecord && !holds(segment, slot)) continue;
      if (used.size >= totalDoses && !used.has(slot.key)) break;
      (isBeforeRecord ? beforeRecord : slots).push(slot);
      used.add(slot.key);
    }
  }
  return slots.filter((slot) => slot.date >= range.from).sort(bySlotOrder);
}

/** One schedule in one zone, with every dose taken on time. */
export function expandSchedule(schedule: Schedule, zone: string, range: DateRange): Slot[] {
  const versions = [{ effectiveFrom: null, schedule }];
  const clock = { zones: fixedZone(zone), repeatMinutes: 0, repeatCount: 0 };
  return expandHistory(historyOf({ medicationId: "", versions, events: [], clock }), range);
}
