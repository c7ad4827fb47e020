import { hasDueNotices, RELEASE_BATCH, releaseNotices } from "@/lib/notifications/server/release";
import { transaction } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";

/** Turns a batch of due inbox notices into one delivery for each browser. Says if more may be due. */
export async function ringNotices(now: number): Promise<boolean> {
  if (!(await hasDueNotices(now))) return false;
  const at = toIso(now);
  return transaction(async (tx) => {
    const { released, seen } = await releaseNotices(tx, now);
    await tx.$executeRaw`
      INSERT INTO "PushDelivery"
        ("accountId", "subscriptionId", host, kind, "patientId", "notificationId", "ringAt", "sendAt")
      SELECT s."accountId", s.id, s.host, 'notice', n."patientId", n.id,
        ${at}::timestamptz, ${at}::timestamptz
      FROM "Notification" n JOIN "PushSubscription" s USING ("accountId")
      WHERE n.id = ANY(${released}::uuid[]) FOR KEY SHARE OF s`;
    return seen === RELEASE_BATCH;
  });
}
