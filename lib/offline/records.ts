import { isOwn } from "@/lib/platform/access/policy";
import type { RecordHead } from "@/lib/sync/schema";
import { whileSignedIn } from "./account";
import { deviceDatabase, doseDatabase, recordDatabase } from "./databases";
import { closeNotificationsAbout } from "./notifications";
import { isOnlyALook, patientIdOf } from "./writes";

/** A record that this account can open. */
export type ReachableRecord = Omit<RecordHead, "cursor">;

/** What the person is told of a record that has left this device. */
export interface LostRecord {
  name: string;
  unsent: number;
}

const REACHABLE = "records";
export const LOST_RECORDS = "records-lost";

/** As of the last sync. Null before the first. */
export async function reachableRecords(accountId: string): Promise<ReachableRecord[] | null> {
  const row = await recordDatabase(accountId).drafts.get(REACHABLE);
  return (row?.value as ReachableRecord[] | undefined) ?? null;
}

/** Removes the writes about a record, and says how many of them never reached the server. */
async function dropWrites(accountId: string, patientId: string): Promise<number> {
  const { outbox, comingDoses } = doseDatabase(accountId);
  const writes = outbox.filter(({ write }) => patientIdOf(write) === patientId);
  const unsent = (await writes.toArray()).filter(
    ({ state, write }) => (state === "waiting" || state === "refused") && !isOnlyALook(write),
  );
  await writes.delete();
  await comingDoses.filter((dose) => dose.patientId === patientId).delete();
  return unsent.length;
}

/** Wipes all that this device holds of one record. */
async function forgetRecord(accountId: string, patientId: string, isNews: boolean): Promise<void> {
  const unsent = await dropWrites(accountId, patientId);
  await closeNotificationsAbout(patientId);
  const database = recordDatabase(accountId);
  const { patients, medications, doseEvents, items, drafts } = database;
  await database.transaction("rw", database.tables, async () => {
    const patient = await patients.get(patientId);
    const ids = [patientId, ...(await medications.where({ patientId }).primaryKeys())];
    await drafts.filter(({ key }) => ids.some((id) => key.includes(id))).delete();
    await doseEvents.where("medicationId").anyOf(ids).delete();
    await medications.where({ patientId }).delete();
    await items.where({ patientId }).delete();
    await patients.delete(patientId);
    if (!patient || !isNews || isOwn(patient.relation)) return;
    const lost = ((await drafts.get(LOST_RECORDS))?.value ?? []) as LostRecord[];
    await drafts.put({ key: LOST_RECORDS, value: [...lost, { name: patient.name, unsent }] });
  });
}

/** Wipes a record that this person has just erased or left, and needs no telling of. */
export async function forgetOnPurpose(accountId: string, patientId: string): Promise<void> {
  await whileSignedIn(accountId, () => forgetRecord(accountId, patientId, false));
}

/** Takes the server's word for which records are in reach, and wipes the rest. */
export async function keepRecords(accountId: string, heads: readonly RecordHead[]): Promise<void> {
  const { patients, drafts } = recordDatabase(accountId);
  const value = heads.map(({ cursor: _, ...record }) => record);
  if (JSON.stringify(value) !== JSON.stringify(await reachableRecords(accountId))) {
    // A dependant who takes their record over has a new one of their own.
    const patientId = heads.find((head) => head.isOwn)?.patientId ?? null;
    await deviceDatabase().account.update(accountId, { patientId });
    await drafts.put({ key: REACHABLE, value });
  }
  for (const id of await patients.toCollection().primaryKeys()) {
    if (!heads.some((head) => head.patientId === id)) await forgetRecord(accountId, id, true);
  }
}
