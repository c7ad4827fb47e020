import { v7 as newId } from "uuid";
import type { Reversible } from "@/lib/offline/answers";
import { itemWrite } from "@/lib/offline/items";
import type { ItemWrite } from "@/lib/offline/writes";
import type { Picture } from "./shrink";
import type { PhotoKind } from "./vocabulary";

/** Where a medicine's photo of one kind goes. */
export interface Slot {
  patientId: string;
  medicationId: string;
  kind: PhotoKind;
  /** What the list of unsent writes calls a change of it. */
  label: string;
  /** More than one while a replacement is unsent. */
  photoIds: string[];
  /** What it shows now, if this device has it. */
  picture: Picture | null;
}

function upload(slot: Slot, { blob, width, height }: Picture): ItemWrite {
  const { patientId, medicationId, kind, label } = slot;
  const id = newId();
  const path = `/photos?${new URLSearchParams({ id, medicationId, kind })}`;
  return itemWrite("photos", {
    ...{ patientId, medicationId, label, itemId: id },
    request: { method: "POST", path, body: blob },
    shows: { id, medicationId, kind, width, height, bytes: blob.size },
  });
}

function removal({ patientId, medicationId, label }: Slot, itemId: string): ItemWrite {
  const request = { method: "DELETE", path: `/photos/${itemId}` };
  return itemWrite("photos", { patientId, medicationId, label, itemId, request, shows: null });
}

/**
 * Puts a picture into a slot, or with null empties it. The server deletes the former one at once,
 * so undoing sends it again from this device.
 */
export function changePhoto(slot: Slot, picture: Picture | null): Reversible {
  const added = picture && upload(slot, picture);
  const writes = added ? [added] : slot.photoIds.map((id) => removal(slot, id));
  function reverse(): ItemWrite[] {
    if (slot.picture) return [upload(slot, slot.picture)];
    return added ? [removal(slot, added.itemId)] : [];
  }
  return { writes, reverse };
}
