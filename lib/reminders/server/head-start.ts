import { setImmediate as breathe } from "node:timers/promises";
import { db } from "@/lib/platform/db/db";
import { type Envelopes, MOST_ENVELOPES } from "@/lib/platform/push/envelopes";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import type { Claim } from "./claim";
import { composerFor } from "./compose";
import { DELIVERY_ID } from "./ring";
import { RUNG_ACCOUNTS } from "./rung-accounts";

const BATCH = 100;

interface Stretch {
  /** Not included. */
  from: number;
  until: number;
  clock: () => number;
  signal: AbortSignal;
}

/** The deliveries that ringing will make, if nothing changes meanwhile. */
async function foresee({ from, until }: Stretch): Promise<Claim[]> {
  const [row] = await db().$queryRaw<{ claims: string | null }[]>`
    SELECT json_agg(claim)::text AS claims FROM (
      SELECT ${DELIVERY_ID} AS id, n.kind, s."accountId", 0 AS attempts, n."patientId",
        epoch_ms(n."dueAt") AS "dueAt", epoch_ms(n."ringAt") AS "ringAt",
        (SELECT locale FROM "Account" WHERE id = s."accountId"),
        json_build_object('endpoint', s.endpoint, 'p256dh', s.p256dh, 'auth', s.auth) AS target
      FROM (
        SELECT DISTINCT "patientId", kind, "dueAt", "nextRingAt" AS "ringAt" FROM "Reminder"
        WHERE "nextRingAt" > ${toIso(from)}::timestamptz
          AND "nextRingAt" <= ${toIso(until)}::timestamptz
      ) n
      JOIN "Patient" p ON p.id = n."patientId"
      JOIN "PushSubscription" s ON s."accountId" = ANY(${RUNG_ACCOUNTS})
      LIMIT ${MOST_ENVELOPES}
    ) claim`;
  return JSON.parse(row?.claims ?? "[]") as Claim[];
}

/**
 * Encrypts the pushes of a stretch of time before it comes. This only saves work: when its time
 * comes, each push is checked and written again, and encrypted again if it differs at all.
 */
export async function encryptAhead(envelopes: Envelopes, stretch: Stretch): Promise<void> {
  const { clock, signal } = stretch;
  envelopes.forgetOld(clock());
  const coming = await foresee(stretch);
  for (let start = 0; start < coming.length && !signal.aborted; start += BATCH) {
    const claims = coming.slice(start, start + BATCH).filter(({ ringAt }) => ringAt > clock());
    const compose = await composerFor(claims);
    for (const claim of claims) {
      await breathe();
      const letter = compose(claim, claim.ringAt);
      if (typeof letter === "string" || !claim.target) continue;
      const text = JSON.stringify(letter.message);
      envelopes.prepare(claim.id, claim.target, text, claim.ringAt + MINUTE);
    }
  }
}
