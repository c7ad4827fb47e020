import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { config } from "@/lib/platform/config/config";
import { hashToken } from "@/lib/platform/crypto/tokens";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { isPushEndpoint } from "@/lib/platform/push/hosts";
import type { NewSubscription, PushKey, Subscription } from "../schema";
import { MAX_SUBSCRIPTIONS } from "../vocabulary";

const SHOWN = { id: true, host: true, createdAt: true, lastSeenAt: true } as const;

function toSubscription(row: {
  id: string;
  host: string;
  createdAt: Date;
  lastSeenAt: Date;
}): Subscription {
  const { createdAt, lastSeenAt } = row;
  return { ...row, createdAt: createdAt.toISOString(), lastSeenAt: lastSeenAt.toISOString() };
}

function pushHostOf(endpoint: string): string {
  const url = new URL(endpoint);
  if (isPushEndpoint(url, config.pushAllowedHosts)) return url.host;
  const detail = `endpoint: ${url.host} is not a known push service, nor in PUSH_ALLOWED_HOSTS`;
  throw new Problem(422, "unknownPushService", detail);
}

/** The newest browser always gets its reminders: those not seen for longest make room. */
async function dropSurplus(tx: Tx, accountId: string): Promise<void> {
  const surplus = await tx.pushSubscription.findMany({
    where: { accountId },
    orderBy: { lastSeenAt: "desc" },
    skip: MAX_SUBSCRIPTIONS,
    select: { id: true },
  });
  await tx.pushSubscription.deleteMany({ where: { id: { in: surplus.map(({ id }) => id) } } });
}

export async function getPushKey(actor: Actor): Promise<PushKey> {
  await authorizeAccount(actor, "devices:manage");
  return { publicKey: config.vapidPublicKey };
}

/** Stores a browser's subscription, or confirms it. Whoever had that endpoint before loses it. */
export async function subscribe(actor: Actor, input: NewSubscription): Promise<Made<Subscription>> {
  await authorizeAccount(actor, "devices:manage");
  const { accountId, sessionId } = actor;
  const { endpoint, keys } = input;
  const host = pushHostOf(endpoint);

  return transaction(async (tx) => {
    // Two tabs that launch together take turns.
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${endpoint}, 0))`;
    if (await tx.deadEndpoint.count({ where: { hash: hashToken(endpoint) } })) {
      const detail = "The push service has ended this subscription. Subscribe afresh.";
      throw new Problem(409, "subscriptionGone", detail);
    }
    await tx.pushSubscription.deleteMany({ where: { endpoint, accountId: { not: accountId } } });
    const isNew = (await tx.pushSubscription.count({ where: { endpoint } })) === 0;
    const seen = { ...keys, sessionId: sessionId ?? undefined, lastSeenAt: new Date() };
    const row = await tx.pushSubscription.upsert({
      where: { endpoint },
      create: { ...seen, accountId, endpoint, host },
      update: seen,
      select: SHOWN,
    });
    if (isNew) await dropSurplus(tx, accountId);
    return new Made(toSubscription(row), isNew);
  });
}

export async function listSubscriptions(
  actor: Actor,
  query: PageQuery,
): Promise<Page<Subscription>> {
  await authorizeAccount(actor, "devices:manage");
  const rows = await db().pushSubscription.findMany({
    where: { accountId: actor.accountId, id: { gt: parseCursor(z.uuid(), query.cursor) } },
    orderBy: { id: "asc" },
    take: query.limit + 1,
    select: SHOWN,
  });
  return toPage(rows.map(toSubscription), query.limit, ({ id }) => id);
}

export async function unsubscribe(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "devices:manage");
  const where = { id, accountId: actor.accountId };
  const { count } = await db().pushSubscription.deleteMany({ where });
  if (count === 0) throw notFound("subscription");
}
