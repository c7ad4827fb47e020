import { v5 as nameBasedId } from "uuid";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import type { Effect } from "@/lib/effects/schema";
import { changeChecklist } from "@/lib/effects/server/checklist";
import { reportEffects } from "@/lib/effects/server/report";
import type { Patient } from "@/lib/patients/schema";
import type { Actor } from "@/lib/platform/access/actor";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";

const REPORTS: { daysAgo: number; effects: Effect[]; note?: string }[] = [
  { daysAgo: 6, effects: [{ name: "Hiccups", severity: "mild" }] },
  {
    daysAgo: 4,
    effects: [
      { name: "Trouble sleeping", severity: "moderate" },
      { name: "Hiccups", severity: "mild" },
    ],
    note: "Made up for the demo.",
  },
  { daysAgo: 2, effects: [{ name: "Trouble sleeping", severity: "mild" }] },
];

/** A checklist and a few reports, as the made-up patient might have written them. */
export async function addDemoEffects(actor: Actor, patient: Patient, now: number): Promise<void> {
  const medicationId = nameBasedId("Prednisolone", patient.id);
  const add = ["Hiccups", "Trouble sleeping"];
  await changeChecklist(actor, patient.id, medicationId, { add, remove: [] });
  for (const { daysAgo, ...facts } of REPORTS) {
    const date = addDays(localDateAt(patient.zones, now), -daysAgo);
    const at = toIso(instantFor(patient.zones, date, "09:30"));
    const id = nameBasedId(`report ${daysAgo}`, medicationId);
    await reportEffects(actor, patient.id, { ...facts, id, medicationId, at });
  }
}
