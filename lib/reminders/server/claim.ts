import { db } from "@/lib/platform/db/db";
import { PUSH_TIMEOUT, type PushTarget } from "@/lib/platform/push/client";
import { toIso } from "@/lib/platform/time/zone";
import type { ReminderKind } from "../vocabulary";

/** Longer than any send can take. After it, a claim is taken to be a dead sender's. */
export const CLAIM_LIFE = PUSH_TIMEOUT + 5000;

/** A delivery that this sender alone may send, until the claim lapses. */
export interface Claim {
  id: string;
  kind: ReminderKind;
  accountId: string;
  locale: string;
  /** These two say what is ringing, unless it is a notice to the account. */
  patientId: string | null;
  dueAt: number | null;
  ringAt: number;
  /** This one included. It also tells this claim from a later one. */
  attempts: number;
  /** Null once the subscription has ended. */
  target: PushTarget | null;
}

export async function claimDeliveries(host: string, limit: number, now: number): Promise<Claim[]> {
  // One JSON value, since that is read several times faster than rows are.
  const [row] = await db().$queryRaw<{ claims: string | null }[]>`
    WITH claimed AS (
      UPDATE "PushDelivery"
      SET "sendAt" = ${toIso(now + CLAIM_LIFE)}::timestamptz, attempts = attempts + 1
      WHERE id = ANY(ARRAY(
        SELECT id FROM "PushDelivery" WHERE "sendAt" <= ${toIso(now)}::timestamptz AND host = ${host}
        ORDER BY "sendAt" LIMIT ${limit} FOR UPDATE SKIP LOCKED))
      RETURNING *
    )
    SELECT json_agg(claim)::text AS claims FROM (
      SELECT d.id, d.kind, d."accountId", d.attempts, d."patientId",
        epoch_ms(d."dueAt") AS "dueAt", epoch_ms(d."ringAt") AS "ringAt",
        (SELECT locale FROM "Account" WHERE id = d."accountId"),
        (SELECT json_build_object('endpoint', endpoint, 'p256dh', p256dh, 'auth', auth)
         FROM "PushSubscription" WHERE id = d."subscriptionId") AS target
      FROM claimed d
    ) claim`;
  return JSON.parse(row?.claims ?? "[]") as Claim[];
}

/** The push services for which something is due. */
export async function dueHosts(now: number): Promise<string[]> {
  const rows = await db().$queryRaw<{ host: string }[]>`
    SELECT DISTINCT host FROM "PushDelivery" WHERE "sendAt" <= ${toIso(now)}::timestamptz`;
  return rows.map(({ host }) => host);
}

/** When the next reminder or notice rings, or the next delivery after `now` may be sent. */
export async function nextWorkAt(now: number): Promise<number> {
  const [row] = await db().$queryRaw<{ at: Date | null }[]>`
    SELECT least(
      (SELECT min("nextRingAt") FROM "Reminder"),
      (SELECT min("pushAt") FROM "Notification"),
      (SELECT min("sendAt") FROM "PushDelivery" WHERE "sendAt" > ${toIso(now)}::timestamptz)
    ) AS at`;
  return row?.at?.getTime() ?? Infinity;
}
