import { v7 as newId } from "uuid";
import { recordChange } from "@/lib/history/server/record";
import { readMedication } from "@/lib/medications/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { saveFile, sweepFiles } from "@/lib/platform/files/files";
import { cleanImage } from "@/lib/platform/files/images";
import { idInUse, notFound } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { NewPhoto, Photo } from "../schema";
import { toPhoto } from "./rows";

function note(
  tx: Tx,
  actor: Actor,
  { id, patientId, medicationId, kind }: Photo & { patientId: string },
  verb: "added" | "replaced" | "removed",
): Promise<void> {
  const about = { patientId, medicationId, subjectId: id, verb };
  return recordChange(tx, actor, { ...about, subject: "photo", after: { kind } });
}

/** The answer to a replay, or null for a photo that is new and can be stored. */
async function replayOf(
  tx: Tx,
  patientId: string,
  { id, medicationId }: Required<NewPhoto>,
): Promise<Made<Photo> | null> {
  const known = await tx.medicinePhoto.findUnique({ where: { id } });
  if (known && known.patientId !== patientId) throw idInUse();
  if (known) return new Made(toPhoto(known), false);
  await readMedication(tx, patientId, medicationId);
  return null;
}

/** Stores a photo in place of the medicine's other one of that kind. A replay changes nothing. */
export async function addPhoto(
  actor: Actor,
  patientId: string,
  { id = newId(), medicationId, kind }: NewPhoto,
  upload: () => Promise<Buffer>,
): Promise<Made<Photo>> {
  await authorize(actor, "photos:edit", patientId);
  const input = { id, medicationId, kind };
  const sent = await upload();
  const early = await replayOf(db(), patientId, input);
  if (early) return early;
  // The slow part comes before the record is locked.
  const { bytes, width, height } = await cleanImage(sent);
  const file = await saveFile(bytes, ["image/jpeg"]);

  const made = await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId, 2);
    const replay = await replayOf(tx, patientId, input);
    if (replay) return replay;
    const replaced = await tx.medicinePhoto.updateMany({
      where: { medicationId, kind, fileId: { not: null } },
      data: { fileId: null, sequence },
    });
    const stored = { fileId: file.id, bytes: file.bytes, width, height, sequence: sequence + 1 };
    const row = await tx.medicinePhoto.create({ data: { ...input, ...stored, patientId } });
    await note(tx, actor, row, replaced.count > 0 ? "replaced" : "added");
    return new Made(toPhoto(row));
  });
  await sweepFiles();
  return made;
}

/** Deletes a photo from the disk. One that is gone, or that a restore has lost, is no error. */
export async function removePhoto(actor: Actor, patientId: string, id: string): Promise<void> {
  await authorize(actor, "photos:edit", patientId);
  await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const row = await tx.medicinePhoto.findUnique({ where: { id } });
    if (row && row.patientId !== patientId) throw notFound("photo");
    if (!row?.fileId) return;
    await tx.medicinePhoto.update({ where: { id }, data: { fileId: null, sequence } });
    await note(tx, actor, row, "removed");
  });
  await sweepFiles();
}
