import type { PatientClock } from "@/lib/dosing/regimen";
import type { DoseEvent, Schedule } from "@/lib/dosing/schema";
import { SCHEDULE_LIMITS } from "@/lib/dosing/vocabulary";
import { localDateAt } from "@/lib/dosing/zones";
import { regimenOf } from "../change";
import type { Medication, MedicationDetails } from "../schema";
import { continueSchedule, type Underway } from "./continue";
import { BLANK_DETAILS, readDetails, toTypedDetails, type TypedDetails } from "./details";
import { BLANK_PLAN, type Plan, readPlan, toPlan } from "./plan";
import { isSameSchedule } from "./same";
import { checkSense } from "./sense";
import { type Faults, FieldReader } from "./typed";

/** What a barcode or a photo gave, beside the fields that it filled. */
export interface Scanned {
  pack?: { gtin: string; expiresOn: string | null; batch: string | null };
  /** The catalogue knows the pack's barcode. */
  isListed?: boolean;
  /** The person lets the catalogue have it. */
  isShared?: boolean;
  /** `hasMore`: the same photo names other medicines that are still to be added. */
  label?: { text: string; directions: string; hasMore: boolean };
}

/** All that the form holds. It is stored on the device, so a released shape must stay readable. */
export interface MedicineForm {
  /** The medicine as it stood when the edit began, and the schedule that was shown for it. */
  base: { medication: Medication; schedule: Schedule | null } | null;
  details: TypedDetails;
  plan: Plan;
  scanned?: Scanned;
  /** What the catalogue put in. Another choice from it may replace that, and nothing else. */
  filled?: Pick<TypedDetails, "name" | "strength" | "form" | "category">;
  /** The name and strength that the person was asked about, and kept. */
  confirmedStrength?: string;
  /** Another screen has just filled it in. */
  isHandedOver?: boolean;
}

export interface FormContext {
  clock: PatientClock;
  events: readonly DoseEvent[];
  now: number;
}

export interface FormReading {
  faults: Faults;
  /** Only those that have changed. */
  details: Partial<MedicationDetails>;
  /** Null while it has a fault. */
  schedule: Schedule | null;
}

export const BLANK_FORM: MedicineForm = { base: null, details: BLANK_DETAILS, plan: BLANK_PLAN };

export function openForm(
  medication: Medication,
  schedule: Schedule | null,
  decimalMark: string,
): MedicineForm {
  return {
    base: { medication, schedule },
    details: toTypedDetails(medication),
    plan: schedule ? toPlan(schedule, decimalMark) : BLANK_PLAN,
  };
}

/** Null unless the form edits a schedule that has begun, and leaves its start alone. */
export function underwayIn({ base, plan }: MedicineForm, context: FormContext): Underway | null {
  const today = localDateAt(context.clock.zones, context.now);
  if (!base?.schedule || plan.begins !== "kept" || base.schedule.start > today) return null;
  const regimen = regimenOf(base.medication, context);
  return { former: base.schedule, regimen, today, now: context.now };
}

function readSchedule(form: MedicineForm, context: FormContext, read: FieldReader): Schedule {
  const { base, plan } = form;
  const typed = readPlan(plan, localDateAt(context.clock.zones, context.now), read);
  const underway = underwayIn(form, context);
  const isUntouched = isSameSchedule(typed, base?.schedule ?? null) && plan.fromNow.length === 0;
  if (!read.isSound) return typed;
  if (isUntouched) return base?.schedule ?? typed;

  checkSense(typed, plan.isStaged, read);
  const schedule = underway ? continueSchedule(typed, plan, underway) : typed;
  const excess = (schedule.totalDoses ?? 0) - SCHEDULE_LIMITS.totalDoses;
  if (excess > 0) {
    read.refuse("count", { code: "whole", min: 1, max: (typed.totalDoses ?? 0) - excess });
  }
  if (schedule.end) read.date("end", schedule.end);
  return schedule;
}

export function readForm(form: MedicineForm, context: FormContext): FormReading {
  const [ofDetails, ofPlan] = [new FieldReader(), new FieldReader()];
  const opened = form.base ? toTypedDetails(form.base.medication) : BLANK_DETAILS;
  const details = readDetails(form.details, opened, ofDetails);
  const schedule = readSchedule(form, context, ofPlan);
  const faults = { ...ofDetails.faults, ...ofPlan.faults };
  return { faults, details, schedule: ofPlan.isSound ? schedule : null };
}

/** Lays what the person changed over a medicine that was changed elsewhere meanwhile. */
export function carryOver(form: MedicineForm, fresh: MedicineForm): MedicineForm {
  if (!form.base) return form;
  const { medication, schedule } = form.base;
  const opened = toTypedDetails(medication);
  const changed = Object.entries(form.details).filter(
    ([field, value]) => opened[field as keyof TypedDetails] !== value,
  );
  const read = new FieldReader();
  const typed = form.plan.begins === "kept" ? readPlan(form.plan, form.plan.start, read) : null;
  const isUntouched = read.isSound && !form.plan.fromNow.length && isSameSchedule(typed, schedule);
  const { pauses, start } = fresh.plan;
  const kept = { ...form.plan, pauses, ...(form.plan.begins === "kept" && start && { start }) };
  return {
    base: fresh.base,
    details: { ...fresh.details, ...Object.fromEntries(changed) },
    plan: isUntouched ? fresh.plan : kept,
  };
}
