import { type Outcome, outcomesByDose, UNANSWERED } from "./answers";
import { doseId } from "./dose-id";
import { isPausedOn } from "./phases";
import type { PatientClock, Regimen, Slot } from "./regimen";
import { scheduleAt, type Segment, segmentsOf } from "./segments";
import { type DoseWindow, windowOf } from "./window";

/** A regimen, sorted for the rules: what held when, and what became of each dose. */
export interface History {
  medicationId: string;
  clock: PatientClock;
  segments: readonly Segment[];
  outcomes: ReadonlyMap<string, Outcome>;
}

export function historyOf({ medicationId, versions, events, clock }: Regimen): History {
  const segments = segmentsOf(versions, clock.zones);
  return { medicationId, clock, segments, outcomes: outcomesByDose(events) };
}

/**
 * What became of a slot. Null if it was withdrawn: stopping and pausing hold at once, so a dose
 * that was still open then neither rings, nor is missed, nor counts towards `totalDoses`.
 */
export function fateOf(
  history: History,
  slot: Slot,
  nextDueAt: number,
): (Outcome & DoseWindow) | null {
  const outcome = history.outcomes.get(doseId(history.medicationId, slot.key)) ?? UNANSWERED;
  const window = windowOf(slot.dueAt, nextDueAt, outcome.snoozes, history.clock);
  const schedule = scheduleAt(history.segments, window.closesAt - 1);
  const isOver =
    !schedule || isPausedOn(schedule, slot.date) || slot.date > (schedule.end ?? slot.date);
  return isOver && !outcome.answer ? null : { ...outcome, ...window };
}
