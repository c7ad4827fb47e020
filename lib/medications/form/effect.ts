import { type Dose, listDoses } from "@/lib/dosing/doses";
import type { Regimen } from "@/lib/dosing/regimen";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { HOUR } from "@/lib/platform/time/zone";
import { nextDoses } from "./outlook";

export interface ShortGap {
  last: number;
  next: number;
  usual: number;
}

export interface EditEffect {
  /** When the new schedule takes over. */
  from: number;
  today: Dose[];
  shortGap: ShortGap | null;
}

/** A dose taken a little late shortens the next gap too, and is no cause for a warning. */
const SHORT = 0.9;
const DOSES_COMPARED = 30;
const LOOKS_BACK_DAYS = [2, 40, 400];

/** The shortest gap that recurs, and not the one that a change of the clocks cuts by an hour. */
function usualGap(doses: readonly Dose[]): number {
  const gaps = doses.slice(1).map((dose, index) => dose.dueAt - (doses[index]?.dueAt ?? 0));
  const shortest = gaps.filter((gap) => gap <= Math.min(...gaps) + HOUR).sort((a, b) => a - b);
  return shortest[Math.floor((shortest.length - 1) / 2)] ?? Infinity;
}

/** A dose that nobody answered counts: it may well have been swallowed. */
function lastIntake(regimen: Regimen, before: number): number | null {
  const to = localDateAt(regimen.clock.zones, before);
  for (const days of LOOKS_BACK_DAYS) {
    const moments = listDoses(regimen, { from: addDays(to, -days), to })
      .filter(({ answer }) => answer?.action !== "skipped")
      .map(({ answer, dueAt }) => (answer ? Date.parse(answer.at) : dueAt))
      .filter((moment) => moment < before);
    if (moments.length > 0) return Math.max(...moments);
  }
  return null;
}

function shortGapAt(before: Regimen, after: Regimen, from: number): ShortGap | null {
  const coming = nextDoses(after, from, DOSES_COMPARED);
  const formerly = nextDoses(before, from, DOSES_COMPARED);
  const next = coming[0]?.dueAt;
  if (next === undefined || next === formerly[0]?.dueAt) return null;
  const last = lastIntake(after, next);
  const usual = usualGap(coming.length > 1 ? coming : formerly);
  if (last === null || usual === Infinity) return null;
  return next - last < usual * SHORT ? { last, next, usual } : null;
}

/** What a new schedule does to today, and to the gap between the old doses and the new. */
export function effectOf(before: Regimen, after: Regimen, now: number): EditEffect {
  const from = segmentsOf(after.versions).at(-1)?.from ?? now;
  const date = localDateAt(after.clock.zones, now);
  const today = listDoses(after, { from: date, to: date });
  return { from, today, shortGap: shortGapAt(before, after, from) };
}
