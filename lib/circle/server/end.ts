import { followPrimary } from "@/lib/managed/server/mode";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize, authorizeAccount } from "@/lib/platform/access/authorize";
import { allows, isOwn } from "@/lib/platform/access/policy";
import { db, transaction } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { keepAGuardian } from "./guardians";
import { readLink } from "./rows";
import { keepAPrimary, lockLink, writeLink } from "./write";

function end(actor: Actor, patientId: string, id: string): Promise<void> {
  return transaction(async (tx) => {
    const link = await lockLink(tx, patientId, id);
    if (link.state === "ended") return;
    await keepAGuardian(tx, link);
    const ending = { endedAt: new Date(), endedById: actor.accountId };
    await writeLink(tx, actor, link, { ...ending, state: "ended", isPrimary: false });
    await keepAPrimary(tx, actor, patientId);
    await followPrimary(tx, patientId);
  });
}

/** Revokes consent, or declines someone who answered. Ending it again changes nothing. */
export async function endLink(actor: Actor, patientId: string, id: string): Promise<void> {
  const relation = await authorize(actor, "circle:end", patientId);
  const { accountId } = await readLink(db(), patientId, id);
  if (!isOwn(relation) && !allows(relation, "circle:manage") && accountId !== actor.accountId) {
    throw new Problem(403, "forbidden", "A carer can only end their own link.");
  }
  await end(actor, patientId, id);
}

/** A carer leaves a circle, or stops waiting to be let in. */
export async function leaveLink(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "links:use");
  const link = await db().careLink.findFirst({ where: { id, accountId: actor.accountId } });
  if (!link) throw notFound("link");
  await end(actor, link.patientId, id);
}
