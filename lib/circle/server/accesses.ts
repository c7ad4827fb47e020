import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import type { Access } from "../schema";
import type { ViewedPart } from "../vocabulary";

const entryId = z.string().regex(/^\d{1,18}$/);

/** A carer reads their device's copy, which the server cannot see. So the device says so. */
export async function reportView(actor: Actor, patientId: string, part: ViewedPart): Promise<void> {
  await authorize(actor, "access:report", patientId);
  await audit(db(), actor, { action: `view:${part}`, patientId });
}

/** Who else looked at or changed a record, newest first, from the audit log. */
export async function listAccesses(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Access>> {
  await authorize(actor, "access:read", patientId);
  const before = parseCursor(entryId, cursor) ?? null;
  const rows = await db().$queryRaw<(Omit<Access, "at"> & { at: Date })[]>`
    SELECT max(e.id)::text AS id, e."accountId", e.action, count(*)::int AS count, max(e.at) AS at,
      (SELECT name FROM "Account" WHERE id = e."accountId")
    FROM "AuditEntry" e JOIN "Patient" p ON p.id = e."patientId"
    WHERE e."patientId" = ${patientId}::uuid AND e.allowed AND e.action <> 'access:report'
      AND e."accountId" IS NOT NULL AND e."accountId" IS DISTINCT FROM p."accountId"
    GROUP BY e."accountId", e.action, date_trunc('hour', e.at)
    HAVING ${before}::bigint IS NULL OR max(e.id) < ${before}::bigint
    ORDER BY max(e.id) DESC LIMIT ${limit + 1}`;
  const accesses = rows.map((row) => ({ ...row, at: row.at.toISOString() }));
  return toPage(accesses, limit, (access) => access.id);
}
