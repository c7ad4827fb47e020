import { canSnooze, isOpen, mayRing, statusOf } from "@/lib/dosing/doses";
import type { MedicineDose } from "./days";

/** The latest moment at which any of these doses was to ring, or null if none is ringing. */
export function latestRing(doses: readonly MedicineDose[], now: number): number | null {
  const rings = doses
    .filter((dose) => statusOf(dose, now) === "due" && dose.medication.remindersOn)
    .filter((dose) => mayRing(dose, Date.parse(dose.medication.createdAt)))
    .flatMap((dose) => dose.rings.filter((ring) => ring <= now));
  return rings.length > 0 ? Math.max(...rings) : null;
}

/** What the alarm asks about, oldest first. A snoozed dose is left in peace unless asked for. */
export function dosesToAsk(
  doses: readonly MedicineDose[],
  now: number,
  snoozedBefore: number,
): MedicineDose[] {
  return doses.filter((dose) => {
    const snoozedAt = Date.parse(dose.snoozes.at(-1)?.at ?? "");
    return statusOf(dose, now) === "due" || (isOpen(dose, now) && snoozedAt < snoozedBefore);
  });
}

/** Whether a snooze would lead to another ring. */
export function canRemindLater(dose: MedicineDose, now: number): boolean {
  return dose.medication.remindersOn && canSnooze(dose, now);
}
