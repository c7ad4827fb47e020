import type { ZoneVersion } from "@/lib/dosing/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import { addDays, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import type { Plan } from "./schema";

type Timing = Pick<Plan, "isOn" | "times" | "weekdays">;
type Zones = readonly ZoneVersion[];

/** A reading so long before its planned time counts for it. */
export const EARLY = HOUR;
/** A reminder is of no use later than this. */
export const LATE = 2 * HOUR;
/** An older reading is history that someone is copying in, and alerts nobody. */
export const NEWS_FOR = DAY;

/** The planned moments of a local day, in order. */
export function momentsOn({ isOn, times, weekdays }: Timing, zones: Zones, date: string): number[] {
  if (!isOn || !weekdays.includes(WEEKDAYS[weekdayIndex(dayNumber(date))]!)) return [];
  // Two times can fall together where the clocks skip an hour.
  return [...new Set(times.map((time) => instantFor(zones, date, time)))].sort((a, b) => a - b);
}

export function nextMoment(plan: Timing, zones: Zones, after: number): number | null {
  const today = localDateAt(zones, after);
  // Travel can leave one of yesterday's times still to come.
  const dates = Array.from({ length: 10 }, (_, index) => addDays(today, index - 1));
  const coming = dates.flatMap((date) => momentsOn(plan, zones, date)).filter((at) => at > after);
  return coming.length > 0 ? Math.min(...coming) : null;
}

/** The first reading that counts for one of a day's moments. None counts for two. */
export function readingFor<T extends { at: string }>(
  moment: number,
  moments: readonly number[],
  oldestFirst: readonly T[],
): T | undefined {
  const opening = (at: number): number => {
    const before = moments.findLast((each) => each < at) ?? -Infinity;
    return Math.max(at - EARLY, (before + at) / 2);
  };
  const next = moments.find((each) => each > moment);
  const [from, until] = [opening(moment), next === undefined ? Infinity : opening(next)];
  return oldestFirst.find(({ at }) => from <= Date.parse(at) && Date.parse(at) < until);
}
