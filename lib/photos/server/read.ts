import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { loadFile } from "@/lib/platform/files/files";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import type { Photo } from "../schema";
import { toPhoto } from "./rows";

export async function listPhotos(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Photo>> {
  await authorize(actor, "photos:read", patientId);
  const rows = await db().medicinePhoto.findMany({
    where: { patientId, fileId: { not: null }, id: { gt: parseCursor(uuid, cursor) } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toPhoto), limit, (photo) => photo.id);
}

/** Always a JPEG. */
export async function getPhotoFile(actor: Actor, patientId: string, id: string): Promise<Buffer> {
  await authorize(actor, "photos:read", patientId);
  const row = await db().medicinePhoto.findFirst({ where: { patientId, id } });
  if (!row?.fileId) throw notFound("photo");
  return loadFile(row.fileId);
}
