import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { config } from "@/lib/platform/config/config";
import { db, type Prisma } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import type { Delivery } from "../schema";

const TESTS_A_MINUTE = 5;

const cursorSchema = z
  .string()
  .transform((cursor) => cursor.split("_"))
  .pipe(z.tuple([z.iso.datetime(), z.uuid()]));

function toDelivery(row: Prisma.PushDeliveryGetPayload<object>): Delivery {
  const { id, subscriptionId, kind, state, attempts, status } = row;
  return {
    id,
    subscriptionId,
    kind,
    state,
    attempts,
    status,
    ringAt: row.ringAt.toISOString(),
    acceptedAt: row.acceptedAt?.toISOString() ?? null,
    shownAt: row.shownAt?.toISOString() ?? null,
  };
}

/** What was sent to the actor's own browsers, newest first. */
export async function listDeliveries(actor: Actor, query: PageQuery): Promise<Page<Delivery>> {
  await authorizeAccount(actor, "devices:manage");
  const [ringAt, id] = parseCursor(cursorSchema, query.cursor) ?? [];
  const older = ringAt ? [{ ringAt: { lt: ringAt } }, { ringAt, id: { lt: id } }] : undefined;
  const rows = await db().pushDelivery.findMany({
    where: { accountId: actor.accountId, OR: older },
    orderBy: [{ ringAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
  });
  return toPage(rows.map(toDelivery), query.limit, (last) => `${last.ringAt}_${last.id}`);
}

async function refuseTooManyTests(accountId: string, now: number): Promise<void> {
  const where = { accountId, kind: "test" as const, ringAt: { gt: new Date(now - MINUTE) } };
  if (!config.rateLimits || (await db().pushDelivery.count({ where })) < TESTS_A_MINUTE) return;
  const detail = `At most ${TESTS_A_MINUTE} tests are sent in a minute.`;
  throw new Problem(429, "tooOften", detail, { retryAfter: MINUTE / 1000 });
}

/** Queues a test for one browser. It takes the same way as a reminder, or it would prove nothing. */
export async function sendTest(
  actor: Actor,
  subscriptionId: string,
  now: number = Date.now(),
): Promise<Made<Delivery>> {
  await authorizeAccount(actor, "devices:manage");
  const { accountId } = actor;
  const where = { id: subscriptionId, accountId };
  const found = await db().pushSubscription.findFirst({ where, select: { host: true } });
  if (!found) throw notFound("subscription");
  await refuseTooManyTests(accountId, now);
  const at = new Date(now);
  const row = await db().pushDelivery.create({
    data: { ...found, accountId, subscriptionId, kind: "test", ringAt: at, sendAt: at },
  });
  return new Made(toDelivery(row));
}

/** A device's receipt. It also ends the retries of a push whose acceptance was lost on the way. */
export async function markShown(actor: Actor, id: string, now: number = Date.now()): Promise<void> {
  await authorizeAccount(actor, "devices:manage");
  const count = await db().$executeRaw`
    UPDATE "PushDelivery"
    SET "shownAt" = coalesce("shownAt", ${toIso(now)}::timestamptz), state = 'accepted', "sendAt" = NULL
    WHERE id = ${id}::uuid AND "accountId" = ${actor.accountId}::uuid`;
  if (count === 0) throw notFound("delivery");
}
