import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { loadFile, saveFile } from "@/lib/platform/files/files";
import { cleanImage } from "@/lib/platform/files/images";
import { notFound } from "@/lib/platform/http/problem";
import { fileResponse } from "@/lib/platform/http/respond";
import type { EntryDetail } from "../schema";
import { changeEntry } from "./edit";
import { countUse } from "./limits";
import { requireRow } from "./rows";

type FileField = "photoFileId" | "leafletFileId";

export async function putPageFile(
  actor: Actor,
  id: string,
  field: FileField,
  upload: () => Promise<Uint8Array>,
): Promise<EntryDetail> {
  await authorizeAccount(actor, "catalog:administer");
  await requireRow(db(), id);
  const file =
    field === "photoFileId"
      ? await saveFile((await cleanImage(await upload())).bytes, ["image/jpeg"])
      : await saveFile(await upload(), ["application/pdf"]);
  return changeEntry(actor, id, () => ({ [field]: file.id }));
}

export async function removePageFile(
  actor: Actor,
  id: string,
  field: FileField,
): Promise<EntryDetail> {
  await authorizeAccount(actor, "catalog:administer");
  return changeEntry(actor, id, () => ({ [field]: null }));
}

/** Only a file that a page holds: the same store keeps patients' photos. */
export async function getPageFile(actor: Actor, id: string): Promise<Response> {
  await authorizeAccount(actor, "catalog:read");
  await countUse(actor, "read");
  const page = await db().catalogEntry.findFirst({
    where: { pageSource: { not: null }, OR: [{ photoFileId: id }, { leafletFileId: id }] },
    select: { photoFileId: true },
  });
  if (!page) throw notFound("file");
  const bytes = await loadFile(id);
  return page.photoFileId === id
    ? fileResponse(bytes, "image/jpeg")
    : fileResponse(bytes, "application/pdf", "leaflet.pdf");
}
