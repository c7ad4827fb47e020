import { holdsFrom, versionFrom } from "@/lib/dosing/edit";
import { clockFor, type PatientClock, type Regimen } from "@/lib/dosing/regimen";
import type { DoseEvent, Schedule, ScheduleVersion } from "@/lib/dosing/schema";
import { instantFor } from "@/lib/dosing/zones";
import { invalid } from "@/lib/platform/http/problem";
import { toIso } from "@/lib/platform/time/zone";
import type {
  Medication,
  MedicationChange,
  MedicationDetails,
  NewMedication,
  Order,
} from "./schema";

// What adding and changing a medicine come to. The phone shows the result at once, and the server
// stores the same.

export interface ChangeContext {
  patientId: string;
  clock: PatientClock;
  /** The medicine's events around the time of the change. */
  events: readonly DoseEvent[];
  now: number;
}

const BLANK_DETAILS: Omit<MedicationDetails, "name" | "unit"> = {
  strength: null,
  form: null,
  instructions: null,
  purpose: null,
  category: null,
  notes: null,
  shape: null,
  colour: null,
  tone: "chime",
  remindersOn: true,
  catalogId: null,
  barcodes: [],
};

export function hasEnded(order: Pick<Order, "status">): boolean {
  return ["completed", "stopped", "cancelled"].includes(order.status);
}

/** `effectiveFrom` is an instant, or a local date that stands for its first moment. */
export function momentOf(effectiveFrom: string, clock: PatientClock): number {
  const isDate = !effectiveFrom.includes("T");
  return isDate ? instantFor(clock.zones, effectiveFrom, "00:00") : Date.parse(effectiveFrom);
}

export function latestSchedule(
  versions: readonly ScheduleVersion[],
  order: Order | null,
): Schedule | null {
  return versions.findLast((version) => version.schedule)?.schedule ?? order?.schedule ?? null;
}

export function regimenOf(
  medication: Medication,
  { clock, events }: Pick<ChangeContext, "clock" | "events">,
): Regimen {
  const { id: medicationId, versions, createdAt } = medication;
  return {
    medicationId,
    versions,
    events,
    clock: clockFor(clock, versions, Date.parse(createdAt)),
  };
}

export function makeMedication(
  input: NewMedication & { id: string },
  { patientId, clock, now }: Omit<ChangeContext, "events">,
): Medication {
  const { schedule, effectiveFrom, createdAt, order = null, why: _, ...details } = input;
  const enteredAt = Math.min(now, createdAt ? Date.parse(createdAt) : now);
  const from = effectiveFrom
    ? toIso(momentOf(effectiveFrom, clockFor(clock, [], enteredAt)))
    : null;
  const versions = schedule ? [{ effectiveFrom: from, schedule }] : [];
  const unconfirmed = order && hasEnded(order) ? "archived" : "draft";
  return {
    ...BLANK_DETAILS,
    ...details,
    patientId,
    status: schedule ? "active" : unconfirmed,
    schedule: latestSchedule(versions, order),
    versions,
    order,
    stock: null,
    version: 1,
    createdAt: toIso(enteredAt),
  };
}

function newVersions(
  medication: Medication,
  change: MedicationChange,
  context: ChangeContext,
): ScheduleVersion[] {
  const { clock, now } = context;
  const wish = change.effectiveFrom ? momentOf(change.effectiveFrom, clock) : now;
  const regimen = regimenOf(medication, context);
  const begin = (schedule: Schedule | null): ScheduleVersion[] => [
    versionFrom(regimen, schedule, holdsFrom(regimen, schedule, wish, now)),
  ];
  const wasActive = medication.status === "active";

  if ((change.status ?? medication.status) !== "active") {
    if (change.schedule) throw invalid('schedule: Needs status "active", as the medicine is not.');
    return wasActive ? begin(null) : [];
  }
  if (wasActive && !change.schedule) return [];
  const schedule = change.schedule ?? medication.schedule;
  if (!schedule) throw invalid("schedule: The medicine has none yet, so it cannot be active.");
  return begin(schedule);
}

export type MedicationEdits = Omit<
  MedicationChange,
  "effectiveFrom" | "mutationId" | "baseVersion" | "why"
>;

/** The fields that a change names, without what it says of itself. */
export function editsIn(change: MedicationChange): MedicationEdits {
  const { effectiveFrom: _from, mutationId: _id, baseVersion: _base, why: _why, ...edits } = change;
  return edits;
}

export function changeMedication(
  medication: Medication,
  change: MedicationChange,
  context: ChangeContext,
): Medication {
  const { schedule: _, ...details } = editsIn(change);
  const versions = [...medication.versions, ...newVersions(medication, change, context)];
  return {
    ...medication,
    ...details,
    versions,
    schedule: latestSchedule(versions, medication.order),
    version: medication.version + 1,
  };
}
