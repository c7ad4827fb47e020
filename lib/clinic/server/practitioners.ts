import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { CLINICIANS } from "@/lib/platform/access/policy";
import { audit } from "@/lib/platform/audit/audit";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import type { Practitioner, ProfileChange } from "../schema";
import { requireSpecialty } from "./change";
import { lockSetup, readSetup } from "./setup";

/** A clinician keeps their own roster and profile, and an admin everybody's. */
export async function authorizeRoster(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, id === actor.accountId ? "roster:edit" : "clinic:setUp");
}

/** Makes the row at its first use. Until a roster names a zone, it is that of a site. */
export async function savePractitioner(
  tx: Tx,
  id: string,
  update: ProfileChange & { timeZone?: string },
): Promise<void> {
  const where = { id, roles: { hasSome: [...CLINICIANS] } };
  const account = await tx.account.findFirst({ where, select: { name: true } });
  if (!account) throw notFound("practitioner");
  const site = await tx.site.findFirst({ where: { isArchived: false }, orderBy: { id: "asc" } });
  const create = { id, timeZone: site?.timeZone ?? "UTC", name: account.name, ...update };
  await tx.practitioner.upsert({ where: { id }, create, update });
}

export async function changeProfile(
  actor: Actor,
  id: string,
  change: ProfileChange,
): Promise<Practitioner> {
  await authorizeRoster(actor, id);
  return transaction(async (tx) => {
    requireSpecialty(await lockSetup(tx), change.specialtyId);
    await savePractitioner(tx, id, change);
    await audit(tx, actor, { action: "roster:edit", subjectId: id });
    return (await readSetup(tx)).practitioners.get(id)!;
  });
}
