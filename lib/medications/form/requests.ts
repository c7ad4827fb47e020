import type { Schedule } from "@/lib/dosing/schema";
import { scheduleAt, segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { toIso } from "@/lib/platform/time/zone";
import { changeMedication, makeMedication } from "../change";
import type { Medication, MedicationChange, NewMedication } from "../schema";
import type { FormContext, FormReading, MedicineForm } from "./form";
import { isSameSchedule } from "./same";

/** A reading whose schedule has no fault. */
export type Sound = Pick<FormReading, "details"> & { schedule: Schedule };

/**
 * Starting today leaves out the times of day that are past. A first dose that the person has named
 * is listed and counted even so, as is every dose of an earlier start.
 */
export function toNewMedication({ details, schedule }: Sound, context: FormContext): NewMedication {
  const startsToday = schedule.start === localDateAt(context.clock.zones, context.now);
  const namesFirstDose = schedule.phases[0]?.rules.some((rule) => "first" in rule);
  const from = startsToday && !namesFirstDose ? { effectiveFrom: toIso(context.now) } : {};
  return { name: "", unit: "", ...details, schedule, ...from };
}

/** The schedule that can go on until a later one starts. */
export function bridgeTo(
  start: string,
  medication: Medication,
  { clock, now }: FormContext,
): Schedule | null {
  const today = localDateAt(clock.zones, now);
  const current = scheduleAt(segmentsOf(medication.versions), now);
  return current && current.start <= today && start > today ? current : null;
}

/** What to send for an edit, in order. None if nothing has changed. */
export function toChanges(
  medication: Medication,
  { details, schedule }: Sound,
  bridges: boolean,
  context: FormContext,
): MedicationChange[] {
  const isActive = medication.status === "active";
  const fields: MedicationChange = isActive ? details : { ...details, status: "active" };
  const effectiveFrom = toIso(context.now);
  const isWaiting = (segmentsOf(medication.versions).at(-1)?.from ?? 0) > context.now;
  const bridge = bridgeTo(schedule.start, medication, context);
  if (isSameSchedule(schedule, medication.schedule) && (bridges || !bridge)) {
    return Object.keys(fields).length > 0 ? [{ ...fields, effectiveFrom }] : [];
  }
  if (!bridge || !bridges) return [{ ...fields, schedule, effectiveFrom }];
  // A change that is waiting would still take over first, unless the present one is said again.
  const withdrawal = isWaiting ? [{ schedule: bridge, effectiveFrom }] : [];
  return [...withdrawal, { ...fields, schedule, effectiveFrom: schedule.start }];
}

export function applyChanges(
  medication: Medication,
  changes: readonly MedicationChange[],
  context: FormContext,
): Medication {
  const full = { ...context, patientId: medication.patientId };
  return changes.reduce((last, change) => changeMedication(last, change, full), medication);
}

/** The medicine as it would stand if the form were saved now. */
export function previewMedication(
  { base, plan }: MedicineForm,
  sound: Sound,
  context: FormContext,
): Medication {
  if (!base) {
    const input = { ...toNewMedication(sound, context), id: "" };
    return makeMedication(input, { ...context, patientId: "" });
  }
  const changes = toChanges(base.medication, sound, plan.bridges, context);
  return applyChanges(base.medication, changes, context);
}
