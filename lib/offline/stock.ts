import type { DoseEvent } from "@/lib/dosing/schema";
import type { Medication } from "@/lib/medications/schema";
import { isLow, type Outlook, outlookOf, type StockFacts } from "@/lib/stock/outlook";
import type { StockEntry } from "@/lib/stock/schema";
import { DEFAULT_SETTINGS } from "@/lib/stock/vocabulary";
import { recordDatabase } from "./databases";
import { readItems } from "./items";
import { unsettledEntries } from "./outbox";
import { overlay, regimenIn, UNSENT_SEQUENCE } from "./overlay";
import type { OutboxEntry } from "./writes";

export type LocalStock = Outlook & { medication: Medication; facts: StockFacts };

/** Numbers the entries that the server has not, as the unsent dose events among them are. */
function inOutboxOrder(entries: StockEntry[], outbox: OutboxEntry[]): StockEntry[] {
  const positions = new Map(
    outbox.map(({ write, position }) => [write.kind === "item" && write.itemId, position]),
  );
  return entries.map((entry) => {
    const position = positions.get(entry.id);
    return position === undefined ? entry : { ...entry, sequence: UNSENT_SEQUENCE + position };
  });
}

/** A record's stocks as this device knows them, by medicine: all of them, or that of one. */
export async function readStocks(
  accountId: string,
  patientId: string,
  now: number,
  medicationId?: string,
): Promise<Map<string, LocalStock>> {
  const outbox = await unsettledEntries(accountId);
  const entries = inOutboxOrder(await readItems(accountId, patientId, "stockEntries"), outbox);
  const settings = await readItems(accountId, patientId, "stocks");
  const kept = new Set([...entries, ...settings].map((item) => item.medicationId));
  const ids = [...kept].filter((id) => id === (medicationId ?? id));

  const { patients, medications, doseEvents } = recordDatabase(accountId);
  const patient = await patients.get(patientId);
  if (!patient?.whole || ids.length === 0) return new Map();
  const list = await medications.where("id").anyOf(ids).toArray();
  const events = new Map<string, DoseEvent[]>();
  for (const id of ids) events.set(id, await doseEvents.where({ medicationId: id }).toArray());
  const byId = new Map(list.map((medication) => [medication.id, medication]));
  const record = overlay({ patient, medications: byId, events }, outbox);

  const stocks = new Map<string, LocalStock>();
  for (const id of ids) {
    const medication = record.medications.get(id);
    if (!medication) continue;
    const facts = {
      unit: medication.unit,
      regimen: regimenIn(record, medication),
      entries: entries.filter((entry) => entry.medicationId === id),
      settings: { ...DEFAULT_SETTINGS, ...settings.find((each) => each.medicationId === id) },
    };
    stocks.set(id, { ...outlookOf(facts, now), medication, facts });
  }
  return stocks;
}

export function bySoonest(a: LocalStock, b: LocalStock): number {
  const end = (stock: LocalStock): string => stock.runsOutOn ?? (isLow(stock) ? "9998" : "9999");
  return end(a).localeCompare(end(b)) || a.medication.name.localeCompare(b.medication.name);
}

/** The medicines that are running low, soonest first. */
export async function readLowStock(
  accountId: string,
  patientId: string,
  now: number,
): Promise<LocalStock[]> {
  const stocks = await readStocks(accountId, patientId, now);
  return [...stocks.values()].filter(isLow).sort(bySoonest);
}
