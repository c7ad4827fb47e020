import { type Actor, authorIn } from "@/lib/platform/access/actor";
import type { Tx } from "@/lib/platform/db/db";

export interface AuditFacts {
  action: string;
  allowed?: boolean;
  patientId?: string;
  /** The account, session or other thing that was acted on. */
  subjectId?: string;
}

/** Appends to the audit log, which holds ids only and which the database refuses to change. */
export async function audit(
  tx: Tx,
  actor: Pick<Actor, "accountId" | "via"> | null,
  facts: AuditFacts,
): Promise<void> {
  await tx.auditEntry.create({
    data: {
      accountId: actor && facts.patientId ? authorIn(actor, facts.patientId) : actor?.accountId,
      via: actor?.via ?? "anonymous",
      ...facts,
      allowed: facts.allowed ?? true,
    },
    select: { id: true },
  });
}

/** About one shift. */
const LISTING_HOURS = 12;

/**
 * For a list that refreshes by itself: notes that each patient was shown to the actor, unless that
 * has been noted in the last hours. It is one statement, however long the list.
 */
export async function auditListing(
  tx: Tx,
  { accountId, via }: Pick<Actor, "accountId" | "via">,
  action: string,
  patientIds: readonly string[],
): Promise<void> {
  if (patientIds.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "AuditEntry" ("accountId", via, action, allowed, "patientId")
    SELECT ${accountId}::uuid, ${via}, ${action}, true, id FROM (
      SELECT unnest(${patientIds}::uuid[]) AS id
      EXCEPT
      SELECT "patientId" FROM "AuditEntry"
      WHERE "accountId" = ${accountId}::uuid AND action = ${action} AND allowed
        AND at > now() - ${LISTING_HOURS}::int * interval '1 hour'
    ) unnoted`;
}
