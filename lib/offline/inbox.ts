import type { Collection } from "dexie";
import type { InboxEntry } from "@/lib/notifications/schema";
import { whileSignedIn } from "./account";
import { recordDatabase, type StoredItem } from "./databases";

// Each notice is kept among its patient's items, so it goes when that record is wiped or its
// medicine erased.
const COLLECTION = "inbox";

function copyOf(accountId: string): Collection<StoredItem> {
  const { items } = recordDatabase(accountId);
  return items.where("[collection+id]").between([COLLECTION, ""], [COLLECTION, "\uffff"]);
}

/** The inbox as it was last read, newest first. */
export async function readInbox(accountId: string): Promise<InboxEntry[]> {
  const entries = (await copyOf(accountId).toArray()).map(({ value }) => value as InboxEntry);
  return entries.sort((a, b) => b.createdAt.localeCompare(a.createdAt) || b.id.localeCompare(a.id));
}

export async function storeInbox(accountId: string, entries: InboxEntry[]): Promise<void> {
  const database = recordDatabase(accountId);
  const { items, patients } = database;
  const replace = async (): Promise<void> => {
    // A record can be revoked and wiped while its notices are on their way.
    const held = await patients.toCollection().primaryKeys();
    const kept = entries.filter(({ patientId }) => !patientId || held.includes(patientId));
    await copyOf(accountId).delete();
    await items.bulkPut(
      kept.map((value) => ({
        collection: COLLECTION,
        id: value.id,
        patientId: value.patientId ?? "",
        medicationId: value.medicationId ?? undefined,
        value,
      })),
    );
  };
  await whileSignedIn(accountId, () => database.transaction("rw", items, patients, replace));
}
