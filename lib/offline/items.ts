import type { Item } from "@/lib/platform/db/collection";
import type { CollectionName, ItemOf } from "@/lib/sync/schema";
import { recordDatabase } from "./databases";
import { unsettledEntries } from "./outbox";
import { type ApiRequest, type ItemWrite, stuckEntries } from "./writes";

/** One of a record's lists as this device knows it, unsent writes included, in order of id. */
export async function readItems<Name extends CollectionName>(
  accountId: string,
  patientId: string,
  collection: Name,
): Promise<ItemOf<Name>[]> {
  // The outbox first: a write that settles between the two reads is then seen twice, never missed.
  const outbox = await unsettledEntries(accountId);
  const rows = await recordDatabase(accountId).items.where({ patientId, collection }).toArray();
  const items = new Map<string, Item>(rows.map(({ id, value }) => [id, value]));
  const stuck = stuckEntries(outbox);

  for (const entry of outbox) {
    const { write } = entry;
    if (write.kind !== "item" || stuck.has(entry)) continue;
    if (write.patientId !== patientId || write.collection !== collection) continue;
    const before = items.get(write.itemId);
    // Only a write that makes an item shows its id. An edit cannot bring back one that is gone.
    if (!write.shows || !(before ?? write.shows.id)) items.delete(write.itemId);
    else items.set(write.itemId, { ...before, ...write.shows, id: write.itemId });
  }
  return [...items.values()] as ItemOf<Name>[];
}

interface ItemChange<Name extends CollectionName> {
  patientId: string;
  medicationId?: string;
  itemId: string;
  label: string;
  /** `path` lies beneath the patient's, as `/notes`. Sending it twice must change nothing. */
  request: ApiRequest;
  /** A new item whole, the changed fields of a known one, or null for one that is removed. */
  shows: Partial<ItemOf<Name>> | null;
}

export function itemWrite<Name extends CollectionName>(
  collection: Name,
  { request, ...change }: ItemChange<Name>,
): ItemWrite {
  const path = `/patients/${change.patientId}${request.path}`;
  return { ...change, kind: "item", collection, request: { ...request, path } };
}
