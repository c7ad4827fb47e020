import { v7 as newId } from "uuid";
import { config } from "@/lib/platform/config/config";
import { db, Prisma } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import { expiryOf, KINDS, pathOf } from "../kinds";
import { NOTICE_KINDS } from "../vocabulary";
import { mailText } from "../words";
import { isStillOwed, type NoticeRow, textOf, WITH_NAMES } from "./rows";

export const AT_ONCE = 10;
/** A push that is still being retried after this long counts as failed. */
export const PUSH_PATIENCE = 2 * MINUTE;
/** A push service also accepts for a phone that is off or lost, so an alert needs a receipt. */
const RECEIPT_PATIENCE = 5 * MINUTE;
/** Longer than a send can take. A failed mail, or a dead sender's, is tried again after it. */
export const MAIL_RETRY = 2 * MINUTE;
export const MAIL_ATTEMPTS = 5;
/** So that a slow mail server holds up no pass, and no worker that is stopping. */
export const RUN_FOR = 5000;

const ALERT_KINDS = NOTICE_KINDS.filter((kind) => KINDS[kind].isAlert);

/** Whether notice `n` has got far enough to need no mail. */
const IS_THROUGH = Prisma.sql`CASE WHEN n.kind::text = ANY(${ALERT_KINDS}::text[])
  THEN n."readAt" IS NOT NULL OR EXISTS (
    SELECT FROM "PushDelivery" WHERE "notificationId" = n.id AND "shownAt" IS NOT NULL)
  ELSE EXISTS (SELECT FROM "PushDelivery" WHERE "notificationId" = n.id AND state = 'accepted') END`;

export interface UnpushedDose {
  accountId: string;
  patientId: string;
  dueAt: Date;
  wallTime: string;
  count: number;
}

/**
 * Takes every dose that is open and was not pushed, and owes each reader one mail for its due
 * time. A mail that still waits for any other is called off: it could prompt a second dose.
 */
export async function mailDoses(doses: UnpushedDose[], now: number): Promise<void> {
  const at = new Date(now);
  const data = doses.map(({ dueAt, ...dose }) => {
    const about = { kind: "doseDue", key: `${dose.patientId} ${dueAt.getTime()}` } as const;
    return { ...dose, ...about, id: newId(), createdAt: at, readAt: at, mailAt: at };
  });
  await db().$executeRaw`
    UPDATE "Notification" SET "mailAt" = NULL
    WHERE "mailAt" IS NOT NULL AND kind = 'doseDue' AND "pushedAt" IS NULL
      AND key <> ALL(${data.map(({ key }) => key)}::text[])`;
  if (data.length > 0) await db().notification.createMany({ data, skipDuplicates: true });
}

/** Ends the wait of those that have got through, and of all where there is no mail. */
async function settlePushed(now: number): Promise<void> {
  await db().$executeRaw`
    UPDATE "Notification" SET "mailAt" = NULL WHERE id = ANY(ARRAY(
      SELECT id FROM "Notification" n WHERE "mailAt" <= ${toIso(now)}::timestamptz
        AND (${!canSendMail()} OR "mailAttempts" >= ${MAIL_ATTEMPTS} OR ${IS_THROUGH})
      FOR NO KEY UPDATE SKIP LOCKED))`;
}

async function claimUnreached(now: number): Promise<NoticeRow[]> {
  const claimed = await db().$queryRaw<{ id: string }[]>`
    UPDATE "Notification"
    SET "mailAt" = ${toIso(now + MAIL_RETRY)}::timestamptz, "mailAttempts" = "mailAttempts" + 1
    WHERE id = ANY(ARRAY(
      SELECT id FROM "Notification" n WHERE "mailAt" <= ${toIso(now)}::timestamptz
        AND NOT ${IS_THROUGH} AND NOT EXISTS (
          SELECT FROM "PushDelivery" WHERE "notificationId" = n.id AND (
            (state = 'accepted' AND "ringAt" > ${toIso(now - RECEIPT_PATIENCE)}::timestamptz)
            OR (state = 'waiting' AND "ringAt" > ${toIso(now - PUSH_PATIENCE)}::timestamptz)))
      ORDER BY "mailAt" LIMIT ${AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING id`;
  if (claimed.length === 0) return [];
  const where = { id: { in: claimed.map(({ id }) => id) } };
  return db().notification.findMany({ where, include: WITH_NAMES });
}

async function mail(row: NoticeRow, now: number): Promise<void> {
  const isOwed = isStillOwed(row) && now < expiryOf(row) && !KINDS[row.kind].isPushOnly;
  try {
    if (isOwed) {
      const words = textOf(row, false);
      const text = mailText(words, config.appUrl + pathOf(row));
      await sendMail({ to: row.account.email, subject: words.title, text });
    }
    const data = { mailAt: null, mailedAt: isOwed ? new Date(now) : null };
    await db().notification.updateMany({ where: { id: row.id }, data });
  } catch (error) {
    log.error({ error, notificationId: row.id }, "a notice could not be mailed");
  }
}

/** Mails each notice that no push has brought to its reader. */
export async function mailNotices(now: number): Promise<void> {
  await settlePushed(now);
  if (!canSendMail()) return;
  const stopAt = performance.now() + RUN_FOR;
  for (let hasMore = true; hasMore && performance.now() < stopAt;) {
    const rows = await claimUnreached(now);
    await Promise.all(rows.map((row) => mail(row, now)));
    hasMore = rows.length === AT_ONCE;
  }
}
