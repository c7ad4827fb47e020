import { v5 as nameBasedId } from "uuid";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import { type NewMeasurement, newPlanSchema } from "@/lib/measurements/schema";
import { setPlan } from "@/lib/measurements/server/plans";
import { addMeasurement } from "@/lib/measurements/server/record";
import type { Patient } from "@/lib/patients/schema";
import type { Actor } from "@/lib/platform/access/actor";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";

/** Every other day, oldest first. */
const PRESSURES = [
  [128, 78],
  [132, 81],
  [126, 77],
  [135, 84],
  [131, 80],
  [138, 86],
  [144, 88],
  [139, 85],
  [148, 92],
  [136, 83],
] as const;
const WEIGHTS = [71.8, 72.1, 72.6];

/** Made-up readings, against a made-up target. */
export async function addDemoReadings(actor: Actor, patient: Patient, now: number): Promise<void> {
  const { id: patientId, zones } = patient;
  async function add(daysAgo: number, reading: NewMeasurement): Promise<void> {
    const at = toIso(instantFor(zones, addDays(localDateAt(zones, now), -daysAgo), "09:05"));
    const id = nameBasedId(`${reading.type} ${daysAgo}`, patientId);
    await addMeasurement(actor, patientId, { ...reading, id, at });
  }

  const pressure = { type: "bloodPressure", unit: "mmHg" } as const;
  for (const [index, [value, diastolic]] of PRESSURES.entries()) {
    await add(2 * (PRESSURES.length - index) - 1, { ...pressure, value, diastolic });
  }
  for (const [index, value] of WEIGHTS.entries()) {
    await add(7 * (WEIGHTS.length - index) - 5, { type: "weight", unit: "kg", value });
  }
  await add(16, { type: "height", unit: "cm", value: 168 });
  const target = { low: 100, high: 140, diastolicLow: 60, diastolicHigh: 90 };
  await setPlan(
    actor,
    patientId,
    newPlanSchema.parse({ ...pressure, ...target, times: ["09:00"] }),
  );
}
