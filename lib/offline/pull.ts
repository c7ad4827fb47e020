import type { DoseEvent } from "@/lib/dosing/schema";
import type { Changes } from "@/lib/sync/schema";
import { callApi } from "./api";
import {
  doseDatabase,
  EVERY_DAY,
  type RecordDatabase,
  recordDatabase,
  type StoredEvent,
} from "./databases";
import type { SyncOutcome } from "./outbox";
import { rebaseEdits } from "./rebase";
import { medicationIdOf } from "./writes";

function toStored(event: DoseEvent, patientId: string): StoredEvent {
  return { ...event, patientId, moment: event.dueAt ? Date.parse(event.dueAt) : EVERY_DAY };
}

/** A restored server may have lost this device's recent writes. Replaying them is harmless. */
async function replayRecentWrites(accountId: string): Promise<void> {
  const { outbox } = doseDatabase(accountId);
  await outbox.where("state").notEqual("waiting").modify({ state: "waiting", refusal: undefined });
}

async function dropWritesAbout(accountId: string, medicationIds: string[]): Promise<void> {
  const settled = doseDatabase(accountId).outbox.where("state").equals("settled");
  await settled
    .filter(({ write }) => write.kind !== "eraseMedication")
    .filter(({ write }) => medicationIds.includes(medicationIdOf(write) ?? ""))
    .delete();
}

async function storeItems({ items }: RecordDatabase, changes: Changes): Promise<void> {
  const patientId = changes.patient.id;
  for (const [collection, list] of Object.entries(changes.collections)) {
    if (!list) continue;
    await items.bulkDelete(list.removed.map((id) => [collection, id]));
    await items.bulkPut(
      list.put.map((value) => {
        const medicationId = value.medicationId ?? undefined;
        return { collection, id: value.id, patientId, medicationId, value };
      }),
    );
  }
  await items.where("medicationId").anyOf(changes.erasedMedicationIds).delete();
}

async function store(accountId: string, changes: Changes): Promise<void> {
  const database = recordDatabase(accountId);
  const { patients, medications, doseEvents, items } = database;
  const { patient, relation, cursor, restart, more, erasedMedicationIds } = changes;
  await (restart ? replayRecentWrites(accountId) : rebaseEdits(accountId, changes.medications));
  if (erasedMedicationIds.length > 0) await dropWritesAbout(accountId, erasedMedicationIds);

  await database.transaction("rw", [patients, medications, doseEvents, items], async () => {
    const wasWhole = !restart && (await patients.get(patient.id))?.whole;
    if (restart) {
      await medications.where({ patientId: patient.id }).delete();
      await doseEvents.filter((event) => event.patientId === patient.id).delete();
      await items.where({ patientId: patient.id }).delete();
    }
    await medications.bulkDelete(erasedMedicationIds);
    await doseEvents.where("medicationId").anyOf(erasedMedicationIds).delete();
    await medications.bulkPut(changes.medications);
    await doseEvents.bulkPut(changes.doseEvents.map((event) => toStored(event, patient.id)));
    await storeItems(database, changes);
    await patients.put({ ...patient, relation, cursor, whole: wasWhole || !more });
  });
}

/** Brings the stored record up to date, a page at a time. Run it inside `whileSignedIn`. */
export async function pullChanges(accountId: string, patientId: string): Promise<SyncOutcome> {
  for (;;) {
    const { cursor, relation } = (await recordDatabase(accountId).patients.get(patientId)) ?? {};
    const query = cursor ? `?cursor=${cursor}` : "";
    const answer = await callApi<Changes>("GET", `/patients/${patientId}/changes${query}`);
    if (answer.outcome !== "ok") return answer.outcome === "refused" ? "failed" : answer.outcome;
    // An unlock runs out with no change to the record.
    const isNews = answer.value.cursor !== cursor || answer.value.relation !== relation;
    if (isNews) await store(accountId, answer.value);
    if (!answer.value.more) return "ok";
  }
}
