import type { Appointment } from "@/lib/booking/schema";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { DELAY_HOURS } from "./vocabulary";

export type DiaryVisit = Pick<
  Appointment,
  "id" | "start" | "end" | "status" | "arrivedAt" | "calledAt"
>;

const STEP_MINUTES = 5;
/** A delay must differ by this much from the one that was told, to be told again. */
const REAL_CHANGE_MINUTES = 10;
/** A visit that is this far past its end was left open in the diary, and holds nobody up. */
const FORGOTTEN_AFTER = 2 * HOUR;

const startOf = (visit: DiaryVisit): number => Date.parse(visit.start);
const lengthOf = (visit: DiaryVisit): number => Date.parse(visit.end) - startOf(visit);
const calledOf = ({ calledAt }: DiaryVisit): number => (calledAt ? Date.parse(calledAt) : 0);

/** When the patient who was called last should be done. */
function freeFrom(visits: readonly DiaryVisit[], now: number): number {
  const last = visits.toSorted((a, b) => calledOf(a) - calledOf(b)).at(-1);
  if (last?.status !== "inConsultation") return now;
  return Math.max(now, calledOf(last) + lengthOf(last));
}

/** Someone who has not come by their time holds nobody up, unless they were told of a delay. */
function isWaiting(visit: DiaryVisit, now: number, toldMinutes: number): boolean {
  if (visit.status === "booked") return startOf(visit) + toldMinutes * MINUTE >= now;
  const since = Math.max(Date.parse(visit.end), Date.parse(visit.arrivedAt ?? visit.end));
  return visit.status === "arrived" && now < since + FORGOTTEN_AFTER;
}

/**
 * How many minutes late each of one practitioner's next visits should begin, in their order. Those
 * who wait are seen in turn, each for the length of their visit, so a gap soaks a delay up.
 */
export function delaysOf(
  visits: readonly DiaryVisit[],
  now: number,
  statedMinutes: number = 0,
  told: ReadonlyMap<string, number> = new Map(),
): Map<string, number> {
  const waiting = visits
    .filter((visit) => startOf(visit) <= now + DELAY_HOURS * HOUR)
    .filter((visit) => isWaiting(visit, now, Math.max(statedMinutes, told.get(visit.id) ?? 0)))
    .sort((a, b) => startOf(a) - startOf(b));
  const delays = new Map<string, number>();
  let free = freeFrom(visits, now);
  for (const visit of waiting) {
    // A patient's own lateness is not the clinic's.
    const ready = Math.max(startOf(visit), Date.parse(visit.arrivedAt ?? visit.start));
    const begins = Math.max(ready, free);
    const minutes = Math.floor((begins - ready) / MINUTE / STEP_MINUTES) * STEP_MINUTES;
    delays.set(visit.id, Math.max(minutes, statedMinutes));
    free = begins + lengthOf(visit);
  }
  return delays;
}

/** How many minutes late a practitioner is running, for whoever is next. */
export function delayOf(
  visits: readonly DiaryVisit[],
  now: number,
  statedMinutes: number = 0,
): number {
  const [next = statedMinutes] = delaysOf(visits, now, statedMinutes).values();
  return next;
}

/** What to tell a patient who last heard `told`: minutes, 0 for on time again, or null for nothing. */
export function delayToTell(told: number, minutes: number, lateMinutes: number): number | null {
  const isLate = minutes > 0 && minutes >= lateMinutes;
  if (told === 0) return isLate ? minutes : null;
  if (minutes > 0 && Math.abs(minutes - told) < REAL_CHANGE_MINUTES) return null;
  return minutes < REAL_CHANGE_MINUTES && !isLate ? 0 : minutes;
}
