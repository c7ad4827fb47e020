import { recordDatabase } from "@/lib/offline/databases";
import { readItems } from "@/lib/offline/items";
import { PICTURES, type StoredPicture, uploadedPicture } from "@/lib/offline/pictures";
import type { Photo } from "./schema";
import { PHOTO_KINDS } from "./vocabulary";

/** Its `blob` is null until this device has fetched it. */
export type ShownPhoto = Photo & { blob: Blob | null };

/** The photo of each kind, pill first. An unsent one comes last in the list, and so it wins. */
export function currentPhotos(photos: readonly Photo[], medicationId: string): Photo[] {
  return PHOTO_KINDS.flatMap((kind) => {
    return photos.findLast((one) => one.medicationId === medicationId && one.kind === kind) ?? [];
  });
}

/** A medicine's photos as this device has them, unsent ones included. */
export async function readPhotos(
  accountId: string,
  patientId: string,
  medicationId: string,
): Promise<ShownPhoto[]> {
  const shown: ShownPhoto[] = [];
  for (const photo of currentPhotos(
    await readItems(accountId, patientId, "photos"),
    medicationId,
  )) {
    const row = await recordDatabase(accountId).items.get([PICTURES, photo.id]);
    const kept = (row?.value as StoredPicture | undefined)?.blob;
    shown.push({ ...photo, blob: kept ?? (await uploadedPicture(accountId, photo.id)) });
  }
  return shown;
}
