import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import type { CareRequest } from "../schema";
import { toRequest, WITH_PEOPLE } from "./rows";

export async function listRequests(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<CareRequest>> {
  await authorize(actor, "requests:read", patientId);
  const rows = await db().careRequest.findMany({
    where: { patientId, id: { gt: parseCursor(uuid, cursor) } },
    include: WITH_PEOPLE,
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toRequest), limit, (request) => request.id);
}
