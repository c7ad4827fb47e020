import "@/lib/imports/without-eval";
import type { Schedule } from "@/lib/dosing/schema";
import { readDirections } from "@/lib/imports/orders/directions";
import { type Doubts, EMPTY_DOSAGE } from "@/lib/imports/orders/dosage";
import { reconcile } from "@/lib/imports/orders/reconcile";
import { scheduleOf } from "@/lib/imports/orders/schedule";
import type { ReadingContext } from "@/lib/imports/reading";

export interface Proposal {
  schedule: Schedule;
  unit: string;
}

/** The schedule that a label's directions spell out, or none if any part of them went unread. */
export function proposalFor(
  directions: string,
  medicine: string,
  context: ReadingContext,
): Proposal | null {
  const doubts: Doubts = new Set();
  const dosage = reconcile(EMPTY_DOSAGE, readDirections(directions), medicine, doubts);
  const course = { start: null, end: null, orderedOn: null };
  const { schedule, unit } = scheduleOf([dosage], course, context, doubts);
  const isPlain = [...doubts].every((doubt) => doubt === "fromText");
  return schedule && unit && isPlain ? { schedule, unit } : null;
}
