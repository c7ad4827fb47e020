import { whileSignedIn } from "./account";
import { doseDatabase, recordDatabase, type StoredItem } from "./databases";
import type { OutboxEntry } from "./writes";

/** The photos' own bytes lie among the record's items, so whatever wipes the record wipes them. */
export const PICTURES = "photoPictures";
const PHOTOS = "photos";
const PATIENCE_MS = 120_000;

export interface StoredPicture {
  id: string;
  blob: Blob;
}

let keeping: Promise<void> | null = null;

function uploadOf({ write }: OutboxEntry): StoredPicture | null {
  if (write.kind !== "item" || write.collection !== PHOTOS) return null;
  const { body } = write.request;
  return body instanceof Blob ? { id: write.itemId, blob: body } : null;
}

/** The picture of a photo that was added on this device, for as long as the outbox has it. */
export async function uploadedPicture(accountId: string, id: string): Promise<Blob | null> {
  const { outbox } = doseDatabase(accountId);
  const entry = await outbox.filter((each) => uploadOf(each)?.id === id).last();
  return (entry && uploadOf(entry)?.blob) ?? null;
}

/** Forgets the pictures of photos that are gone, and gives the photos that lack theirs. */
async function tidy(accountId: string): Promise<StoredItem[]> {
  const { items } = recordDatabase(accountId);
  const photos = await items.where({ collection: PHOTOS }).toArray();
  const pictures = await items.where({ collection: PICTURES }).toArray();
  const isGone = ({ id }: { id: string }): boolean => !photos.some((photo) => photo.id === id);
  const stale = pictures.filter(isGone);
  if (stale.length > 0) await items.bulkDelete(stale.map(({ id }) => [PICTURES, id]));
  // A restored server needs an upload again only while it is still the medicine's photo.
  const settled = doseDatabase(accountId).outbox.where({ state: "settled" });
  await settled.filter((entry) => [uploadOf(entry)].some((one) => one && isGone(one))).delete();
  return photos.filter(({ id }) => !pictures.some((picture) => picture.id === id));
}

async function download({ patientId, id }: StoredItem): Promise<Blob | null> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(`/api/v1/patients/${patientId}/photos/${id}`, { signal });
  // A hotel's sign-in page answers 200 as well.
  const isPicture = response.ok && response.headers.get("content-type") === "image/jpeg";
  return isPicture ? response.blob() : null;
}

async function keep(accountId: string): Promise<void> {
  for (const photo of (await whileSignedIn(accountId, () => tidy(accountId))) ?? []) {
    const { id } = photo;
    // Outside the lock: a slow download must not hold up a dose.
    const blob = await download(photo);
    if (!blob) continue;
    await whileSignedIn(accountId, async () => {
      // The record may have been wiped meanwhile.
      const { items } = recordDatabase(accountId);
      const value: StoredPicture = { id, blob };
      if (await items.get([PHOTOS, id])) await items.put({ ...photo, collection: PICTURES, value });
    });
  }
}

/** Fetches every photo ahead of need. Call it after a sync; the next one takes up what failed. */
export function keepPictures(accountId: string): Promise<void> {
  keeping ??= keep(accountId)
    .catch(() => undefined)
    .finally(() => (keeping = null));
  return keeping;
}
