import { hasEnded } from "@/lib/medications/change";
import type { Order } from "@/lib/medications/schema";
import { FIXED } from "../anchors";
import type { Dosage, Doubts } from "../orders/dosage";
import { reconcile } from "../orders/reconcile";
import { type Course, scheduleOf } from "../orders/schedule";
import type { MedicationRecord, ReadingContext } from "../reading";
import { REVIEW_REASONS } from "../vocabulary";
import { firstDay, isPartial, lastDay } from "./dates";
import { codedDosage, directionsOf, withAdvice, wordsOfDosage } from "./dosage";
import type { FhirDosage, Prescription } from "./schema";
import { tidy } from "./words";

const MOST_LINES = 50;
/** Of the 30 that an order holds, two stay free for reasons that concern the whole file. */
const MOST_REASONS = 28;
const NOT_ORDERED = ["proposal", "option", "draft", "intended"];

const STATUSES = new Map<string | undefined, Order["status"]>([
  ["active", "active"],
  ["on-hold", "onHold"],
  ["completed", "completed"],
  ["stopped", "stopped"],
  ["cancelled", "cancelled"],
]);

export function dosagesOf({ dosageInstruction, dosage }: Prescription): FhirDosage[] {
  return [...dosageInstruction, ...dosage].slice(0, MOST_LINES);
}

function statusOf({ status, intent }: Prescription, doubts: Doubts): Order["status"] {
  const known = STATUSES.get(status) ?? "unknown";
  if (NOT_ORDERED.some((word) => word === status || word === intent)) doubts.add("notAnOrder");
  else if (known === "unknown") doubts.add("statusUnknown");
  if (known === "onHold") doubts.add("onHold");
  return known;
}

function courseOf(source: Prescription, zone: string, doubts: Doubts): Course {
  const start = source.effectivePeriod?.start ?? source.effectiveDateTime;
  const end = source.effectivePeriod?.end;
  const written = source.authoredOn ?? source.dateAsserted;
  if ([start ?? written, end].some((date) => date && isPartial(date))) doubts.add("partialDate");
  const orderedOn = written ?? start;
  return {
    start: start ? firstDay(start, zone) : null,
    end: end ? lastDay(end, zone) : null,
    orderedOn: orderedOn ? firstDay(orderedOn, zone) : null,
  };
}

/** The first text may fill gaps in the coded fields. Every further one is checked against both. */
function heard(source: FhirDosage, coded: Dosage, medicine: string, doubts: Doubts): Dosage {
  const reconciled = directionsOf(source).reduce(
    (dosage, directions) => reconcile(dosage, directions, medicine, doubts),
    coded,
  );
  return withAdvice(reconciled, source, doubts);
}

/** `medicine` is its name and form, which may tell the unit and the strength. */
export function orderOf(
  source: Prescription,
  medicine: string,
  context: ReadingContext,
  doubts: Doubts,
): { order: MedicationRecord["order"]; unit: string | null } {
  if (source.modifierExtension) doubts.add("unsupported");
  const status = statusOf(source, doubts);
  const course = courseOf(source, context.timeZone, doubts);
  const lines = dosagesOf(source).map((line) => {
    const coded = codedDosage(line, context.timeZone, doubts);
    return { coded, dosage: heard(line, coded, medicine, doubts) };
  });
  const dosages = lines.map(({ dosage }) => dosage);
  const { schedule, anchors, unit } = scheduleOf(dosages, course, context, doubts);
  if (hasEnded({ status })) doubts.delete("courseOver");
  const notes = source.note.flatMap(({ text }) => tidy(text) ?? []);
  const words = new Set([...dosagesOf(source).flatMap(wordsOfDosage), ...notes]);
  const order = {
    status,
    orderedOn: course.orderedOn,
    words: [...words].slice(0, MOST_LINES),
    reviewReasons: REVIEW_REASONS.filter((reason) => doubts.has(reason)).slice(0, MOST_REASONS),
    timesProposed: anchors.some((anchor) => anchor !== FIXED),
    schedule,
    timeAnchors: anchors,
    coded: lines.map(({ coded: { amount, rhythm, asNeeded, days } }) => ({
      amount,
      rhythm,
      asNeeded,
      days,
    })),
  };
  return { order, unit };
}
