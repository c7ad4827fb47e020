import { addDays } from "@/lib/platform/time/days";
import type { Outcome } from "./answers";
import { doseId, parseDoseId } from "./dose-id";
import { expandHistory } from "./expand";
import { fateOf, type History, historyOf } from "./history";
import type { DateRange, Regimen, Slot } from "./regimen";
import { bySlotOrder } from "./slots";
import { suspensionsDuring } from "./suspension";
import type { DoseWindow } from "./window";
import { localDateAt } from "./zones";

export const DOSE_STATUSES = ["upcoming", "due", "snoozed", "taken", "skipped", "missed"] as const;
export type DoseStatus = (typeof DOSE_STATUSES)[number];

/** One dose with all that is known of it. Only its status depends on the clock. */
export interface Dose extends DoseWindow, Outcome {
  id: string;
  medicationId: string;
  date: string;
  dueAt: number;
  quantity: number;
  /** Taken, although the schedule no longer holds it. */
  offSchedule: boolean;
  /** Due while alarms were suspended, or still unanswered and open when that began. */
  suspended: boolean;
}

export function statusOf(dose: Dose, now: number): DoseStatus {
  if (dose.answer) return dose.answer.action === "taken" ? "taken" : "skipped";
  if (now < dose.dueAt) return "upcoming";
  if (now >= dose.closesAt) return "missed";
  return now < (dose.snoozedUntil ?? 0) ? "snoozed" : "due";
}

export function isOpen(dose: Dose, now: number): boolean {
  return !dose.answer && dose.dueAt <= now && now < dose.closesAt;
}

export function byDueTime(a: Pick<Dose, "id" | "dueAt">, b: Pick<Dose, "id" | "dueAt">): number {
  return a.dueAt - b.dueAt || a.id.localeCompare(b.id);
}

/** A swallowed dose stays in the history even where the schedule has no place for it. */
function offScheduleSlots(regimen: Regimen, history: History, known: Slot[]): Slot[] {
  const keys = new Set(known.map((slot) => slot.key));
  return [...history.outcomes].flatMap(([id, { answer }]) => {
    const key = id.slice(regimen.medicationId.length + 1);
    if (answer?.action !== "taken" || keys.has(key)) return [];
    const dueAt = Date.parse(answer.dueAt ?? answer.at);
    const parts = parseDoseId(id);
    const date = parts?.hoursOn === 0 ? parts.date : localDateAt(regimen.clock.zones, dueAt);
    return [{ key, date, dueAt, quantity: answer.quantity ?? 0 }];
  });
}

/** All that the schedule gives on some local days, in time order, whether alarms are on or not. */
export function listDosesWithSuspended(regimen: Regimen, range: DateRange): Dose[] {
  const { medicationId } = regimen;
  const history = historyOf(regimen);
  // The next day's first dose can close this day's last one.
  const slots = expandHistory(history, { ...range, to: addDays(range.to, 1) });
  const strays = new Set(offScheduleSlots(regimen, history, slots));
  const doses: Dose[] = [];
  let later = 0;

  for (const slot of [...slots, ...strays].sort(bySlotOrder)) {
    if (slot.date < range.from || slot.date > range.to) continue;
    while ((slots[later]?.dueAt ?? Infinity) <= slot.dueAt) later++;
    const { date, dueAt, quantity } = slot;
    const fate = fateOf(history, slot, slots[later]?.dueAt ?? Infinity);
    const place = { id: doseId(medicationId, slot.key), medicationId, date, dueAt, quantity };
    if (!fate) continue;
    const openUntil = fate.answer ? dueAt : Math.max(dueAt, fate.closesAt - 1);
    const suspended = suspensionsDuring(regimen.clock.suspensions, dueAt, openUntil).length > 0;
    doses.push({ ...place, ...fate, offSchedule: strays.has(slot), suspended });
  }
  return doses;
}

/** A suspended dose that nobody answered has no status: it neither rings nor is missed. */
export function isSetAside(dose: Dose): boolean {
  return dose.suspended && !dose.answer;
}

/** A medicine's doses on some local days, in time order, without those that are set aside. */
export function listDoses(regimen: Regimen, range: DateRange): Dose[] {
  return listDosesWithSuspended(regimen, range).filter((dose) => !isSetAside(dose));
}

export function canSnooze(dose: Dose, now: number): boolean {
  return isOpen(dose, now) && dose.snoozesLeft > 0;
}

/** A dose from before its medicine was entered is silent, unless someone asks to be reminded. */
export function mayRing(dose: Dose, enteredAt: number): boolean {
  return dose.dueAt >= enteredAt || dose.snoozedUntil !== null;
}
