import { addDays } from "@/lib/platform/time/days";
import type { History } from "./after-last";
import { type Outcome, UNANSWERED } from "./answers";
import { doseId, parseDoseId } from "./dose-id";
import { expandHistory, historyOf } from "./expand";
import { isPausedOn } from "./phases";
import type { DateRange, Regimen, Slot } from "./regimen";
import { scheduleAt } from "./segments";
import { bySlotOrder } from "./slots";
import { type DoseWindow, windowOf } from "./window";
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

/** Stopping and pausing hold at once: a dose that was still open neither rings nor is missed. */
function isWithdrawn(dose: Dose, history: History): boolean {
  if (dose.answer) return false;
  const schedule = scheduleAt(history.segments, dose.closesAt - 1);
  return !schedule || isPausedOn(schedule, dose.date) || dose.date > (schedule.end ?? dose.date);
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

/** A medicine's doses on some local days, in time order. */
export function listDoses(regimen: Regimen, range: DateRange): Dose[] {
  const { medicationId, clock } = regimen;
  const history = historyOf(regimen);
  // The next day's first dose can close this day's last one.
  const slots = expandHistory(history, clock.zones, { ...range, to: addDays(range.to, 1) });
  const strays = new Set(offScheduleSlots(regimen, history, slots));
  const doses: Dose[] = [];
  let later = 0;

  for (const slot of [...slots, ...strays].sort(bySlotOrder)) {
    if (slot.date < range.from || slot.date > range.to) continue;
    while ((slots[later]?.dueAt ?? Infinity) <= slot.dueAt) later++;
    const { date, dueAt, quantity } = slot;
    const id = doseId(medicationId, slot.key);
    const outcome = history.outcomes.get(id) ?? UNANSWERED;
    const window = windowOf(dueAt, slots[later]?.dueAt ?? Infinity, outcome.snoozes, clock);
    const offSchedule = strays.has(slot);
    const dose = { id, medicationId, date, dueAt, quantity, offSchedule, ...outcome, ...window };
    if (!isWithdrawn(dose, history)) doses.push(dose);
  }
  return doses;
}

export function canSnooze(dose: Dose, now: number): boolean {
  return isOpen(dose, now) && dose.snoozesLeft > 0;
}

/** A dose from before its medicine was entered is silent, unless someone asks to be reminded. */
export function mayRing(dose: Dose, enteredAt: number): boolean {
  return dose.dueAt >= enteredAt || dose.snoozedUntil !== null;
}
