import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { config } from "@/lib/platform/config/config";
import { seal } from "@/lib/platform/crypto/seal";
import { db, type Prisma, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { mayCall } from "@/lib/platform/outbound/addresses";
import type { Delivery, MadeWebhook, NewWebhook, Webhook } from "../schema";
import { newSecret } from "../signature";
import { MAX_WEBHOOKS } from "../vocabulary";
import { bodyOf } from "./events";

function toWebhook({ id, url, createdAt }: Prisma.WebhookGetPayload<object>): Webhook {
  return { id, url, createdAt: createdAt.toISOString() };
}

function toDelivery(row: Prisma.WebhookDeliveryGetPayload<object>): Delivery {
  const { id, type, attempts, outcome, sendAt, deliveredAt } = row;
  const ended = deliveredAt ? "delivered" : "givenUp";
  const times = { createdAt: row.createdAt.toISOString(), sendAt: sendAt?.toISOString() ?? null };
  return { id, type, attempts, outcome, ...times, state: sendAt ? "waiting" : ended };
}

async function authorizeWebhook(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "webhooks:manage");
  if ((await db().webhook.count({ where: { id } })) === 0) throw notFound("webhook");
}

export async function addWebhook(actor: Actor, input: NewWebhook): Promise<Made<MadeWebhook>> {
  await authorizeAccount(actor, "webhooks:manage");
  const { id = newId(), url } = input;
  if (!mayCall(new URL(url), config.webhookAllowedHosts)) {
    const detail = "url: Must be a public https address, or its host in WEBHOOK_ALLOWED_HOSTS.";
    throw new Problem(422, "addressRefused", detail);
  }
  return transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('add a webhook'))`;
    const all = await tx.webhook.findMany();
    const stored = all.find((row) => row.id === id);
    if (stored) return new Made({ ...toWebhook(stored), secret: null }, false);
    if (all.length >= MAX_WEBHOOKS) {
      throw new Problem(409, "tooManyWebhooks", `There can be ${MAX_WEBHOOKS} webhooks at most.`);
    }
    const secret = newSecret();
    const row = await tx.webhook.create({ data: { id, url, sealedSecret: seal(secret) } });
    await audit(tx, actor, { action: "webhook:add", subjectId: id });
    return new Made({ ...toWebhook(row), secret });
  });
}

export async function listWebhooks(actor: Actor): Promise<Page<Webhook>> {
  await authorizeAccount(actor, "webhooks:manage");
  const rows = await db().webhook.findMany({ orderBy: { createdAt: "asc" } });
  return { items: rows.map(toWebhook), next: null };
}

export async function removeWebhook(actor: Actor, id: string): Promise<void> {
  await authorizeWebhook(actor, id);
  await transaction(async (tx) => {
    await tx.webhook.deleteMany({ where: { id } });
    await audit(tx, actor, { action: "webhook:remove", subjectId: id });
  });
}

export async function listDeliveries(
  actor: Actor,
  webhookId: string,
  query: PageQuery,
): Promise<Page<Delivery>> {
  await authorizeWebhook(actor, webhookId);
  const id = parseCursor(uuid, query.cursor);
  const rows = await db().webhookDelivery.findMany({
    where: { webhookId },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
    ...(id && { cursor: { id }, skip: 1 }),
  });
  return toPage(rows.map(toDelivery), query.limit, (delivery) => delivery.id);
}

export async function sendTest(actor: Actor, webhookId: string): Promise<Made<Delivery>> {
  await authorizeWebhook(actor, webhookId);
  const at = new Date();
  const event = { type: "test", body: bodyOf("test", {}, at.getTime()) };
  const data = { webhookId, ...event, createdAt: at, sendAt: at };
  return new Made(toDelivery(await db().webhookDelivery.create({ data })));
}

/** Starts afresh on all that has failed, as when the receiver is mended. */
export async function sendAgain(actor: Actor, webhookId: string): Promise<void> {
  await authorizeWebhook(actor, webhookId);
  await db().webhookDelivery.updateMany({
    where: { webhookId, deliveredAt: null, outcome: { not: null } },
    data: { sendAt: new Date(), attempts: 0 },
  });
}
