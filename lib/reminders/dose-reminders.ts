import { listDoses, mayRing } from "@/lib/dosing/doses";
import type { Regimen } from "@/lib/dosing/regimen";
import { localDateAt, zoneAt } from "@/lib/dosing/zones";
import { DAY, instantToWall } from "@/lib/platform/time/zone";

/** A dose that is to ring, with all that its notification says of it. */
export interface DoseReminder {
  key: string;
  medicationId: string;
  dueAt: number;
  wallTime: string;
  opensAt: number;
  closesAt: number;
  rings: number[];
  quantity: number;
  snoozesLeft: number;
}

/** A medicine's unanswered doses that are open now or fall due before `until`. */
export function doseRemindersOf(
  regimen: Regimen & { remindersOn: boolean; createdAt: number },
  now: number,
  until: number,
): DoseReminder[] {
  if (!regimen.remindersOn) return [];
  const { zones } = regimen.clock;
  // Two days back, because a flight east can put more than a day between two local dates.
  const range = { from: localDateAt(zones, now - 2 * DAY), to: localDateAt(zones, until) };
  return listDoses(regimen, range)
    .filter(({ answer, closesAt }) => !answer && closesAt > now)
    .filter((dose) => mayRing(dose, regimen.createdAt) && dose.dueAt < until)
    .map(({ id, medicationId, dueAt, snoozedUntil, closesAt, rings, quantity, snoozesLeft }) => ({
      key: id,
      medicationId,
      dueAt,
      wallTime: instantToWall(dueAt, zoneAt(zones, dueAt)).time,
      opensAt: snoozedUntil ?? dueAt,
      closesAt,
      rings,
      quantity,
      snoozesLeft,
    }));
}
