import { type Dose, listDosesWithSuspended } from "@/lib/dosing/doses";
import type { Regimen } from "@/lib/dosing/regimen";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays } from "@/lib/platform/time/days";
import { HOUR } from "@/lib/platform/time/zone";
import { nextDoses } from "./outlook";

export interface OddGap {
  last: number;
  next: number;
  usual: number;
  /** For a short gap: the day of the first new dose that keeps the usual one. */
  fullGapOn?: string;
}

export interface EditEffect {
  /** When the new schedule takes over. */
  from: number;
  today: Dose[];
  oddGap: OddGap | null;
}

/** A dose taken a little late shortens the next gap too, and is no cause for a warning. */
const SHORT = 0.9;
const LONG = 1.5;
const DOSES_COMPARED = 30;
const LOOKS_BACK_DAYS = [2, 40, 400];

function gapsOf(doses: readonly Dose[]): number[] {
  return doses.slice(1).map((dose, index) => dose.dueAt - (doses[index]?.dueAt ?? 0));
}

/** The shortest gap that recurs, and not the one that a change of the clocks cuts by an hour. */
function usualGap(gaps: number[]): number {
  const shortest = gaps.filter((gap) => gap <= Math.min(...gaps) + HOUR).sort((a, b) => a - b);
  return shortest[Math.floor((shortest.length - 1) / 2)] ?? Infinity;
}

/** A dose that nobody answered counts: it may well have been swallowed. */
function lastIntake(regimen: Regimen, before: number): number | null {
  const to = localDateAt(regimen.clock.zones, before);
  for (const days of LOOKS_BACK_DAYS) {
    const moments = listDosesWithSuspended(regimen, { from: addDays(to, -days), to })
      .filter(({ answer }) => answer?.action !== "skipped")
      .map(({ answer, dueAt }) => (answer ? Date.parse(answer.at) : dueAt))
      .filter((moment) => moment < before);
    if (moments.length > 0) return Math.max(...moments);
  }
  return null;
}

function oddGapAt(before: Regimen, after: Regimen, from: number): OddGap | null {
  const coming = nextDoses(after, from, DOSES_COMPARED);
  const formerly = nextDoses(before, from, DOSES_COMPARED);
  const next = coming[0]?.dueAt;
  if (next === undefined || next === formerly[0]?.dueAt) return null;
  const last = lastIntake(after, next);
  const gaps = gapsOf(coming.length > 1 ? coming : formerly);
  const usual = usualGap(gaps);
  if (last === null || usual === Infinity) return null;
  const fullGapOn = coming.find(({ dueAt }) => dueAt - last >= usual * SHORT)?.date;
  if (next - last < usual * SHORT) return { last, next, usual, fullGapOn };
  const longest = usualGap(gaps.filter((gap) => gap >= Math.max(...gaps) - HOUR));
  const isPutOff = next > (formerly[0]?.dueAt ?? Infinity) && next - last > longest * LONG;
  return isPutOff ? { last, next, usual: longest } : null;
}

export function isUnderHalf({ last, next, usual }: OddGap): boolean {
  return next - last < usual / 2;
}

/** What a new schedule does to today, and to the gap between the old doses and the new. */
export function effectOf(before: Regimen, after: Regimen, now: number): EditEffect {
  const from = segmentsOf(after.versions).at(-1)?.from ?? now;
  const date = localDateAt(after.clock.zones, now);
  const today = listDosesWithSuspended(after, { from: date, to: date });
  return { from, today, oddGap: oddGapAt(before, after, from) };
}
