import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { describeDevice } from "../device";
import type { Session } from "../schema";

export async function listSessions(actor: Actor, query: PageQuery): Promise<Page<Session>> {
  await authorizeAccount(actor, "account:read");
  const id = { gt: parseCursor(uuid, query.cursor) };
  const rows = await db().session.findMany({
    where: { accountId: actor.accountId, expiresAt: { gt: new Date() }, id },
    orderBy: { id: "asc" },
    take: query.limit + 1,
    select: { id: true, userAgent: true, createdAt: true, lastSeenAt: true },
  });
  const sessions = rows.map((row) => ({
    id: row.id,
    ...describeDevice(row.userAgent),
    current: row.id === actor.sessionId,
    createdAt: row.createdAt.toISOString(),
    lastSeenAt: row.lastSeenAt.toISOString(),
  }));
  return toPage(sessions, query.limit, (session) => session.id);
}

/** Signs a device out. Its push subscription goes with the session's row. */
export async function endSession(actor: Actor, id: string | null): Promise<void> {
  await authorizeAccount(actor, "account:edit");
  if (id === null) throw notFound("session");
  await transaction(async (tx) => {
    const { count } = await tx.session.deleteMany({ where: { id, accountId: actor.accountId } });
    if (count === 0) throw notFound("session");
    await audit(tx, actor, { action: "session:end", subjectId: id });
  });
}
