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
