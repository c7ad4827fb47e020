import { v5 as nameBasedId } from "uuid";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import type { Patient } from "@/lib/patients/schema";
import type { Actor } from "@/lib/platform/access/actor";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import type { NewStockEntry, StockChange } from "@/lib/stock/schema";
import { recordStockEntry } from "@/lib/stock/server/entries";
import { changeStock } from "@/lib/stock/server/settings";

/** One medicine that runs low, one that is well stocked, and one whose pack expires. */
export async function addDemoStock(actor: Actor, patient: Patient, now: number): Promise<void> {
  const day = (days: number): string => addDays(localDateAt(patient.zones, now), days);
  const at = (days: number): string => toIso(instantFor(patient.zones, day(days), "11:00"));
  const stocks: Record<string, [StockChange, ...NewStockEntry[]]> = {
    Metformin: [
      { packSize: 30, refillsLeft: 2, prescriptionExpiresOn: day(120) },
      { kind: "refill", quantity: 30, at: at(-14), expiresOn: day(400) },
      { kind: "count", quantity: 15, at: at(-3) },
    ],
    Ramipril: [
      { packSize: 28, refillsLeft: 0, prescriptionExpiresOn: day(25) },
      { kind: "count", quantity: 9, at: at(-12) },
      { kind: "refill", quantity: 56, at: at(-6), expiresOn: day(500) },
    ],
    Paracetamol: [
      { packSize: 16 },
      { kind: "count", quantity: 16, at: at(-20), expiresOn: day(20) },
    ],
  };

  for (const [name, [settings, ...entries]] of Object.entries(stocks)) {
    const medicationId = nameBasedId(name, patient.id);
    for (const [index, entry] of entries.entries()) {
      const id = nameBasedId(`stock ${index}`, medicationId);
      await recordStockEntry(actor, patient.id, medicationId, { ...entry, id });
    }
    await changeStock(actor, patient.id, medicationId, settings);
  }
}
