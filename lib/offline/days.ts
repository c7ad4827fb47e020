import { asNeededEvents } from "@/lib/dosing/as-needed";
import { byDueTime, type Dose, listDoses } from "@/lib/dosing/doses";
import type { DateRange } from "@/lib/dosing/regimen";
import type { DoseEvent } from "@/lib/dosing/schema";
import { localDateAt } from "@/lib/dosing/zones";
import type { Medication } from "@/lib/medications/schema";
import { type LocalRecord, regimenIn } from "./overlay";

export type MedicineDose = Dose & { medication: Medication };
export type AsNeededDose = DoseEvent & { medication: Medication };

/** The doses that fall due at one moment. */
export interface Block {
  dueAt: number;
  doses: MedicineDose[];
}

function byTimeThenName(a: MedicineDose, b: MedicineDose): number {
  return a.dueAt - b.dueAt || a.medication.name.localeCompare(b.medication.name) || byDueTime(a, b);
}

/** Every medicine's doses on some days, oldest first. */
export function dosesIn(record: LocalRecord, range: DateRange): MedicineDose[] {
  const doses = [...record.medications.values()].flatMap((medication) =>
    listDoses(regimenIn(record, medication), range).map((dose) => ({ ...dose, medication })),
  );
  return doses.sort(byTimeThenName);
}

export function asNeededDosesOn(record: LocalRecord, date: string): AsNeededDose[] {
  return [...record.medications.values()].flatMap((medication) =>
    asNeededEvents(record.events.get(medication.id) ?? [])
      .filter((event) => localDateAt(record.patient.zones, Date.parse(event.at)) === date)
      .map((event) => ({ ...event, medication })),
  );
}

export function toBlocks(doses: readonly MedicineDose[]): Block[] {
  const blocks: Block[] = [];
  for (const dose of doses) {
    const last = blocks.at(-1);
    if (last?.dueAt === dose.dueAt) last.doses.push(dose);
    else blocks.push({ dueAt: dose.dueAt, doses: [dose] });
  }
  return blocks;
}
