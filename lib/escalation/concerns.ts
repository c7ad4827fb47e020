import type { Dose } from "@/lib/dosing/doses";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Alert } from "./schema";
import { MISSES_FOR_CONTACT } from "./vocabulary";

/**
 * When an unanswered dose raises an alert. A snooze is a sign of life, so the wait begins again at
 * its end, though never past the dose's window. The last snooze raises one at once.
 */
export function alertTimeOf(dose: Dose, waitMinutes: number): number {
  const { dueAt, snoozedUntil, snoozesLeft, closesAt } = dose;
  if (snoozesLeft === 0) return dueAt;
  const wait = waitMinutes * MINUTE;
  return Math.max(dueAt + wait, Math.min((snoozedUntil ?? dueAt) + wait, closesAt));
}

export function isMissed(dose: Dose, now: number): boolean {
  return !dose.answer && dose.closesAt <= now;
}

export function groupDoses<Key>(doses: Dose[], keyOf: (dose: Dose) => Key): Map<Key, Dose[]> {
  const groups = new Map<Key, Dose[]>();
  for (const dose of doses) groups.set(keyOf(dose), [...(groups.get(keyOf(dose)) ?? []), dose]);
  return groups;
}

/** The missed doses of each local day that has enough of them for the emergency contact. */
export function daysOfMisses(doses: Dose[], now: number): Map<string, Dose[]> {
  const missed = doses.filter((dose) => isMissed(dose, now));
  const days = [...groupDoses(missed, (dose) => dose.date)];
  return new Map(days.filter(([, group]) => group.length >= MISSES_FOR_CONTACT));
}

/** Why an alert about these doses no longer holds. */
export function withdrawalOf(doses: Dose[], raisedAt: number): NonNullable<Alert["withdrawal"]> {
  const answeredAt = doses.flatMap(({ answer }) => (answer ? Date.parse(answer.at) : []));
  if (answeredAt.length === 0) return "noLongerApplies";
  return answeredAt.every((at) => at < raisedAt) ? "syncedLate" : "recorded";
}

/** The moments after `now` at which a dose may call for an alert or a notice. */
export function comingMoments(doses: Dose[], waitMinutes: number, now: number): number[] {
  return doses
    .filter((dose) => !dose.answer)
    .flatMap((dose) => [alertTimeOf(dose, waitMinutes), dose.closesAt])
    .filter((moment) => moment > now);
}
