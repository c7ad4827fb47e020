import { listDoses } from "@/lib/dosing/doses";
import type { Schedule } from "@/lib/dosing/schema";
import { fixedZone } from "@/lib/dosing/zones";
import { makeMedication, regimenOf } from "@/lib/medications/change";
import { openForm, readForm } from "@/lib/medications/form/form";
import type { Plan } from "@/lib/medications/form/plan";
import { applyChanges, toChanges } from "@/lib/medications/form/requests";
import type { Medication } from "@/lib/medications/schema";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";

const ZONE = "Europe/Berlin";
const clock = { zones: fixedZone(ZONE), repeatMinutes: 15, repeatCount: 3 };

/** Wednesday 10 March 2027, at noon. */
export const NOON = { clock, events: [], now: wallToInstant("2027-03-10", "12:00", ZONE) };

export function medicineWith(schedule: Schedule, effectiveFrom?: string) {
  const input = { id: "m", name: "Testamol", unit: "tablet", schedule, effectiveFrom };
  return makeMedication(input, { ...NOON, patientId: "p" });
}

/** Opens the form on a medicine, changes its plan, and saves. */
export function edited(medication: Medication, change: (plan: Plan) => Partial<Plan>) {
  const opened = openForm(medication, medication.schedule, ".");
  const plan = { ...opened.plan, ...change(opened.plan) };
  const { faults, details, schedule } = readForm({ ...opened, plan }, NOON);
  if (!schedule) throw new Error(JSON.stringify(faults));
  return applyChanges(
    medication,
    toChanges(medication, { details, schedule }, plan.bridges, NOON),
    NOON,
  );
}

/** As "03-10 18:00 1", from noon on. */
export function dosesAhead(medication: Medication, to: string) {
  return listDoses(regimenOf(medication, NOON), { from: "2027-03-10", to })
    .filter((dose) => dose.dueAt >= NOON.now)
    .map(
      ({ date, dueAt, quantity }) =>
        `${date.slice(5)} ${instantToWall(dueAt, ZONE).time} ${quantity}`,
    );
}
