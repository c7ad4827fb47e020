import { followPrimary } from "@/lib/managed/server/mode";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { Problem } from "@/lib/platform/http/problem";
import type { Link, LinkChange } from "../schema";
import { keepAGuardian } from "./guardians";
import { handOver } from "./hand-over";
import { readLink, toLink, WITH_CARER } from "./rows";
import { lockLink, writeLink } from "./write";

/** Every link of a record, ended ones too: they are the record of consent. */
export async function listLinks(
  actor: Actor,
  patientId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<Link>> {
  await authorize(actor, "circle:read", patientId);
  const rows = await db().careLink.findMany({
    where: { patientId, id: { gt: parseCursor(uuid, cursor) } },
    include: WITH_CARER,
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toLink), limit, (link) => link.id);
}

/** Gives consent. Accepting again changes nothing. */
export async function acceptLink(actor: Actor, patientId: string, id: string): Promise<Link> {
  await authorize(actor, "circle:manage", patientId);
  return transaction(async (tx) => {
    const link = await lockLink(tx, patientId, id);
    if (link.state === "active") return link;
    if (link.state === "ended") {
      throw new Problem(409, "linkEnded", "That link has ended. Make a new invitation.");
    }
    const consent = { acceptedAt: new Date(), acceptedById: actor.accountId };
    if (link.takesOver) return handOver(tx, actor, link, consent);
    const isPrimary = (await tx.careLink.count({ where: { patientId, isPrimary: true } })) === 0;
    return writeLink(tx, actor, link, { ...consent, state: "active", isPrimary });
  });
}

/** Changes a carer's role, or makes them the primary one. */
export async function changeLink(
  actor: Actor,
  patientId: string,
  id: string,
  { role, isPrimary }: LinkChange,
): Promise<Link> {
  await authorize(actor, "circle:manage", patientId);
  return transaction(async (tx) => {
    let link = await lockLink(tx, patientId, id);
    if (link.state !== "active") {
      throw new Problem(409, "linkInactive", "Only a link that is active can be changed.");
    }
    if (role && role !== link.role) {
      await keepAGuardian(tx, link);
      link = await writeLink(tx, actor, link, { role });
    }
    if (!isPrimary || link.isPrimary) return link;
    const former = await tx.careLink.findFirst({ where: { patientId, isPrimary } });
    if (former) {
      await writeLink(tx, actor, await readLink(tx, patientId, former.id), { isPrimary: false });
    }
    link = await writeLink(tx, actor, link, { isPrimary });
    await followPrimary(tx, patientId);
    return link;
  });
}
