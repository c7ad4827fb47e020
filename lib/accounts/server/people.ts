import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { notifyAccount } from "@/lib/reminders/server/notify";
import type { PeopleQuery, Person, ResetLink } from "../schema";
import { addPasswordLink, LINK_HOURS } from "./links";

/** Prisma hands `contains` to LIKE as it is, where these three have a meaning. */
function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, "\\$&");
}

export async function listPeople(
  actor: Actor,
  { q, cursor, limit }: PeopleQuery,
): Promise<Page<Person>> {
  await authorizeAccount(actor, "accounts:administer");
  const match = { contains: escapeLike(q ?? ""), mode: "insensitive" } as const;
  const after = parseCursor(uuid, cursor);
  const rows = await db().account.findMany({
    where: { OR: [{ name: match }, { email: match }], id: { not: after } },
    orderBy: [{ name: "asc" }, { id: "asc" }],
    cursor: after ? { id: after } : undefined,
    take: limit + 1,
    select: { id: true, name: true, email: true, roles: true },
  });
  return toPage(rows, limit, (person) => person.id);
}

/** An admin could use the link themselves, so the audit log and the owner both learn of it. */
export async function makeResetLink(actor: Actor, accountId: string): Promise<Made<ResetLink>> {
  await authorizeAccount(actor, "accounts:administer");
  return transaction(async (tx) => {
    if ((await tx.account.count({ where: { id: accountId } })) === 0) throw notFound("account");
    await tx.passwordLink.deleteMany({ where: { accountId } });
    const { url, row } = await addPasswordLink(tx, accountId, LINK_HOURS.byAdmin);
    await audit(tx, actor, { action: "password:link", subjectId: accountId });
    await notifyAccount(tx, accountId, "passwordReset");
    return new Made({ url, expiresAt: row.expiresAt.toISOString() });
  });
}
