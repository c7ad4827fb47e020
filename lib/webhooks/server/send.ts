import { config } from "@/lib/platform/config/config";
import { unseal } from "@/lib/platform/crypto/seal";
import { db } from "@/lib/platform/db/db";
import { post } from "@/lib/platform/outbound/post";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { signedHeaders } from "../signature";
import { DELIVERY_DAYS, RETRY_MINUTES } from "../vocabulary";

const TIMEOUT = 10_000;
/** A claim that a dead sender has left lapses after this long. */
const LEASE = MINUTE;
/** For each address, so that a long queue for one holds up no other. */
const AT_ONCE = 20;

interface Claim {
  id: string;
  body: string;
  attempts: number;
  url: string;
  sealedSecret: string;
}

function claim(now: number): Promise<Claim[]> {
  return db().$queryRaw<Claim[]>`
    UPDATE "WebhookDelivery" d SET "sendAt" = ${new Date(now + LEASE)}, attempts = attempts + 1
    FROM "Webhook" w, LATERAL (
      SELECT id FROM "WebhookDelivery" WHERE "webhookId" = w.id AND "sendAt" <= ${new Date(now)}
      ORDER BY "sendAt" LIMIT ${AT_ONCE} FOR UPDATE SKIP LOCKED
    ) due
    WHERE d.id = due.id
    RETURNING d.id, d.body, d.attempts, w.url, w."sealedSecret"`;
}

async function deliver(claimed: Claim, now: number, timeout: number): Promise<void> {
  const { id, body, attempts, url, sealedSecret } = claimed;
  const signed = signedHeaders(unseal(sealedSecret), claimed, now);
  const headers = { ...signed, "content-type": "application/json", "user-agent": "Careloop" };
  const allowedHosts = config.webhookAllowedHosts;
  const outcome = await post({ url: new URL(url), headers, body, allowedHosts, timeout });

  const isDelivered = typeof outcome === "number" && outcome >= 200 && outcome < 300;
  const wait = isDelivered || outcome === 410 ? undefined : RETRY_MINUTES[attempts - 1];
  await db().webhookDelivery.updateMany({
    where: { id },
    data: {
      outcome: String(outcome),
      deliveredAt: isDelivered ? new Date(now) : null,
      sendAt: wait === undefined ? null : new Date(now + wait * MINUTE),
    },
  });
}

/** Sends what is due, for about as long as one slow address may take. */
export async function sendWebhooks(now: number, timeout: number = TIMEOUT): Promise<void> {
  const began = performance.now();
  for (let spent = 0; spent < timeout; spent = Math.floor(performance.now() - began)) {
    const claims = await claim(now + spent);
    await Promise.all(claims.map((claimed) => deliver(claimed, now + spent, timeout)));
    if (claims.length < AT_ONCE) return;
  }
}

export async function pruneDeliveries(now: number): Promise<void> {
  const createdAt = { lt: new Date(now - DELIVERY_DAYS * DAY) };
  await db().webhookDelivery.deleteMany({ where: { createdAt, sendAt: null } });
}
