import { mailDoses, PUSH_PATIENCE, type UnpushedDose } from "@/lib/notifications/server/mail";
import { db } from "@/lib/platform/db/db";
import { canSendMail } from "@/lib/platform/mail/mail";
import { toIso } from "@/lib/platform/time/zone";
import { RUNG_ACCOUNTS } from "./rung-accounts";

/**
 * Falls back on mail for each open dose whose reminder no push service has taken. It waits a
 * little first, so that someone who answers the alarm of an open app gets no mail.
 */
export async function mailUnreached(now: number): Promise<void> {
  if (!canSendMail()) return;
  const doses = await db().$queryRaw<UnpushedDose[]>`
    SELECT reader.id AS "accountId", r."patientId", r."dueAt",
      min(r."wallTime") AS "wallTime", count(*)::int AS count
    FROM "Reminder" r JOIN "Patient" p ON p.id = r."patientId",
      unnest(${RUNG_ACCOUNTS}) reader (id)
    WHERE r.kind = 'dose' AND cardinality(r.rings) > 0 AND r."closesAt" > ${toIso(now)}::timestamptz
      AND r."opensAt" <= ${toIso(now - PUSH_PATIENCE)}::timestamptz
      AND r."lastRingAt" IS NOT NULL AND NOT EXISTS (
        SELECT FROM "PushDelivery" d
        WHERE d."accountId" = reader.id AND d."ringAt" >= r."dueAt" AND d.kind = 'dose'
          AND d."patientId" = r."patientId" AND d."dueAt" = r."dueAt"
          AND d.state = 'accepted')
    GROUP BY 1, 2, 3`;
  await mailDoses(doses, now);
}
