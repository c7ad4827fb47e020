import { Prisma, transaction } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { RUNG_ACCOUNTS } from "./rung-accounts";

const RING_BATCH = 500;

/**
 * The id of notice `n`'s delivery to subscription `s`, as a version 8 UUID. The push carries it, so
 * it must be known before the delivery exists for the push to be encrypted ahead.
 */
export const DELIVERY_ID = Prisma.sql`overlay(overlay(left(encode(sha256(convert_to(
  concat_ws(' ', s.id, n.kind, n."patientId", epoch_ms(n."dueAt"), epoch_ms(n."ringAt")), 'UTF8'
)), 'hex'), 32) PLACING '8' FROM 13) PLACING '8' FROM 17)::uuid`;

/**
 * Turns a batch of due reminders into deliveries: one for each browser and due time, however many
 * rings have gone by. Says whether more may be due. It takes the lock that every write to a record
 * takes, so that a patient's doses ring together and never in the middle of an edit.
 */
export function ringBatch(now: number): Promise<boolean> {
  const at = toIso(now);
  return transaction(async (tx) => {
    const locked = await tx.$queryRaw<{ id: string }[]>`
      SELECT p.id FROM "Reminder" r JOIN "Patient" p ON p.id = r."patientId"
      WHERE r."nextRingAt" <= ${at}::timestamptz ORDER BY r."nextRingAt"
      LIMIT ${RING_BATCH} FOR NO KEY UPDATE OF p SKIP LOCKED`;
    if (locked.length === 0) return false;

    await tx.$executeRaw`
      WITH rung AS (
        UPDATE "Reminder" SET
          "lastRingAt" = (SELECT max(t) FROM unnest(rings) t WHERE t <= ${at}::timestamptz),
          "nextRingAt" = (SELECT min(t) FROM unnest(rings) t WHERE t > ${at}::timestamptz)
        WHERE "patientId" = ANY(${locked.map(({ id }) => id)}::uuid[])
          AND "nextRingAt" <= ${at}::timestamptz
        RETURNING "patientId", kind, "dueAt", "closesAt", "lastRingAt"
      ), notice AS (
        SELECT "patientId", kind, "dueAt", max("lastRingAt") AS "ringAt" FROM rung
        WHERE "closesAt" > ${at}::timestamptz GROUP BY 1, 2, 3
      )
      INSERT INTO "PushDelivery"
        (id, "accountId", "subscriptionId", host, kind, "patientId", "dueAt", "ringAt", "sendAt")
      SELECT ${DELIVERY_ID}, s."accountId", s.id, s.host,
        n.kind, n."patientId", n."dueAt", n."ringAt", n."ringAt"
      FROM notice n, LATERAL (
        SELECT s.* FROM "Patient" p JOIN "PushSubscription" s ON s."accountId" = ANY(${RUNG_ACCOUNTS})
        WHERE p.id = n."patientId" FOR KEY SHARE OF s
      ) s
      ON CONFLICT DO NOTHING`;
    return locked.length === RING_BATCH;
  });
}
