import { beginChange } from "@/lib/platform/db/changes";
import { db, Prisma, transaction } from "@/lib/platform/db/db";

/** How far the reminders of alert `a` got: on the patient's devices, or a dependant's guardians'. */
export const REACH = Prisma.sql`(
  WITH reader AS (
    SELECT coalesce(p."accountId", l."accountId") AS id FROM "Patient" p
    LEFT JOIN "CareLink" l ON l."patientId" = p.id AND l.state = 'active' AND l.role = 'guardian'
    WHERE p.id = a."patientId")
  SELECT CASE
    WHEN count(d."shownAt") > 0 THEN 'shown'
    WHEN bool_or(d.state = 'accepted') THEN 'accepted'
    WHEN count(*) > 0 OR EXISTS (
      SELECT FROM "PushSubscription" s JOIN reader ON reader.id = s."accountId") THEN 'failed'
    ELSE 'noDevice' END
  FROM "PushDelivery" d JOIN reader ON reader.id = d."accountId"
  WHERE d."ringAt" >= a."dueAt" AND d.kind = 'dose'
    AND d."patientId" = a."patientId" AND d."dueAt" = a."dueAt"
)::"ReminderReach"`;

/** What became of alert `a`'s notice to an emergency contact who is a carer. */
const CONTACT_REACH = Prisma.sql`(
  SELECT CASE
    WHEN bool_or(d.state = 'accepted') THEN 'pushed'
    WHEN count(n."mailedAt") > 0 THEN 'mailed'
    WHEN count(n."pushAt") + count(n."mailAt") > 0 OR bool_or(d.state = 'waiting') THEN 'sending'
    WHEN count(n."replacedAt") > 0 THEN 'notNeeded'
    ELSE 'failed' END
  FROM "Notification" n LEFT JOIN "PushDelivery" d ON d."notificationId" = n.id
  WHERE n."accountId" = a."contactId" AND n.kind = 'alertMisses' AND n."subjectId" = a.id
)::"ContactReach"`;

const NEW_REACH = Prisma.sql`CASE WHEN a."dueAt" IS NOT NULL THEN ${REACH} END`;
const NEW_CONTACT_REACH = Prisma.sql`
  CASE WHEN a."contactId" IS NULL THEN a."contactReach" ELSE ${CONTACT_REACH} END`;

/** A receipt can come long after an alert was raised, as when a phone finds the network again. */
export async function refreshReach(): Promise<void> {
  const stale = await db().$queryRaw<{ id: string; patientId: string }[]>`
    SELECT id, "patientId" FROM "Alert" a WHERE state = 'open' AND CASE
      WHEN reach <> 'shown' THEN reach <> ${NEW_REACH}
      WHEN "contactReach" = 'sending' THEN "contactReach" <> ${NEW_CONTACT_REACH} END`;
  for (const { id, patientId } of stale) {
    await transaction(async (tx) => {
      const sequence = await beginChange(tx, patientId);
      await tx.$executeRaw`
        UPDATE "Alert" a
        SET reach = ${NEW_REACH}, "contactReach" = ${NEW_CONTACT_REACH}, sequence = ${sequence}
        WHERE id = ${id}::uuid`;
    });
  }
}
