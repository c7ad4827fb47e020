import { type DateRange, EVENT_MARGIN, needsAllEvents } from "@/lib/dosing/regimen";
import type { DoseEvent } from "@/lib/dosing/schema";
import type { Relation } from "@/lib/platform/access/policy";
import { EVERY_DAY, recordDatabase, type StoredEvent } from "./databases";
import { unsettledEntries } from "./outbox";
import { type LocalRecord, overlay } from "./overlay";
import { heldUnlock } from "./unlock";
import type { OutboxEntry } from "./writes";

export interface RecordView extends LocalRecord {
  relation: Relation;
  outbox: OutboxEntry[];
}

function byMedication(events: StoredEvent[]): Map<string, DoseEvent[]> {
  const groups = new Map<string, DoseEvent[]>();
  for (const event of new Map(events.map((each) => [each.id, each])).values()) {
    const group = groups.get(event.medicationId);
    if (group) group.push(event);
    else groups.set(event.medicationId, [event]);
  }
  return groups;
}

/** The record as this device knows it, with the events of some days. Null before the first sync. */
export async function readRecord(
  accountId: string,
  patientId: string,
  range: DateRange,
): Promise<RecordView | null> {
  // The outbox first: a write that settles between the two reads is then seen twice, never missed.
  const outbox = await unsettledEntries(accountId);
  const database = recordDatabase(accountId);
  const { patients, medications, doseEvents } = database;

  const stored = await database.transaction("r", patients, medications, doseEvents, async () => {
    const patient = await patients.get(patientId);
    if (!patient?.whole) return null;
    const list = await medications.where({ patientId }).toArray();
    const chained = list.filter(({ versions }) => needsAllEvents(versions)).map(({ id }) => id);
    const from = [patientId, Date.parse(range.from) - EVENT_MARGIN];
    const to = [patientId, Date.parse(range.to) + EVENT_MARGIN];
    const events = await Promise.all([
      doseEvents.where("[patientId+moment]").between(from, to).toArray(),
      doseEvents.where("[patientId+moment]").equals([patientId, EVERY_DAY]).toArray(),
      ...chained.map((medicationId) => doseEvents.where({ medicationId }).toArray()),
    ]);
    const byId = new Map(list.map((medication) => [medication.id, medication]));
    return { patient, medications: byId, events: byMedication(events.flat()) };
  });
  if (!stored) return null;
  // The controls lock on time, even if the phone is offline or the app was closed meanwhile.
  const isRelocked = stored.patient.relation === "unlocked" && !(await heldUnlock(accountId));
  const relation = isRelocked ? "managed" : stored.patient.relation;
  return { ...overlay(stored, outbox), relation, outbox };
}
