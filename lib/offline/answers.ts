import type { NewDoseEvent } from "@/lib/doses/schema";
import type { Dose } from "@/lib/dosing/doses";
import type { DoseEvent } from "@/lib/dosing/schema";
import { doseEventWrite } from "./compose";
import type { Write } from "./writes";

export type DoseAnswer = Pick<NewDoseEvent, "at" | "quantity" | "reason" | "minutes"> & {
  action: "taken" | "skipped" | "snoozed";
};

type EventWrite = Extract<Write, { kind: "doseEvent" }>;

function eventOn(patientId: string, dose: Dose, event: NewDoseEvent): EventWrite {
  const place = { doseId: dose.id, dueAt: new Date(dose.dueAt).toISOString() };
  return doseEventWrite(patientId, dose.medicationId, { ...place, ...event });
}

function undoEach(patientId: string, dose: Dose, ids: string[]): EventWrite[] {
  return ids.map((replaces) => eventOn(patientId, dose, { action: "undone", replaces }));
}

function answerOf({ action, at, quantity, reason }: DoseEvent): DoseAnswer {
  const kind = action === "taken" ? "taken" : "skipped";
  return { action: kind, at, quantity: quantity ?? undefined, reason: reason ?? undefined };
}

/** Writes, and a way to make the writes that take them back. */
export interface Reversible {
  writes: Write[];
  reverse(): Write[];
}

/**
 * Answers a dose, or with null clears it. Only the answers that this device has seen are replaced,
 * so a dose that someone recorded elsewhere in the meantime stays taken.
 */
export function answerDose(patientId: string, dose: Dose, answer: DoseAnswer | null): Reversible {
  const former = dose.answer && answerOf(dose.answer);
  const seen = dose.standing.map((event) => event.id);
  if (!answer) {
    return {
      writes: undoEach(patientId, dose, seen),
      reverse: () => (former ? [eventOn(patientId, dose, former)] : []),
    };
  }

  const quantity = answer.action === "taken" ? (answer.quantity ?? dose.quantity) : undefined;
  const write = eventOn(patientId, dose, { ...answer, quantity, replaces: seen[0] });
  const back: NewDoseEvent = { ...(former ?? { action: "undone" }), replaces: write.body.id };
  return {
    writes: [write, ...undoEach(patientId, dose, seen.slice(1))],
    reverse: () => [eventOn(patientId, dose, back)],
  };
}

/** Records an as-needed dose, corrects one, or with no intake removes one. */
export function answerAsNeeded(
  patientId: string,
  medicationId: string,
  intake: { at: string; quantity: number } | null,
  former?: DoseEvent,
): Reversible {
  // By the time this is sent the dose has been swallowed, so the server must store it in any case.
  const make = (event: NewDoseEvent): EventWrite =>
    doseEventWrite(patientId, medicationId, { ...event, overLimit: true });
  const write = make({ action: intake ? "taken" : "undone", ...intake, replaces: former?.id });
  const back: NewDoseEvent = former ? answerOf(former) : { action: "undone" };
  return { writes: [write], reverse: () => [make({ ...back, replaces: write.body.id })] };
}
