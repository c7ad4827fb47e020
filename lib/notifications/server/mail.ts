import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { canSendMail, sendMail } from "@/lib/platform/mail/mail";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import { expiryOf, pathOf } from "../kinds";
import { mailText } from "../words";
import { isStillOwed, type NoticeRow, textOf, WITH_NAMES } from "./rows";

const AT_ONCE = 10;
/** A push that is still being retried after this long counts as failed. */
const PUSH_PATIENCE = 2 * MINUTE;
/** Longer than a send can take. A failed mail, or a dead sender's, is tried again after it. */
export const MAIL_RETRY = 2 * MINUTE;
export const MAIL_ATTEMPTS = 5;
/** So that a slow mail server holds up no pass, and no worker that is stopping. */
const RUN_FOR = 5000;

/** Ends the wait of those that a push service has taken, and of all where there is no mail. */
async function settlePushed(now: number): Promise<void> {
  await db().$executeRaw`
    UPDATE "Notification" SET "mailAt" = NULL WHERE id = ANY(ARRAY(
      SELECT id FROM "Notification" n WHERE "mailAt" <= ${toIso(now)}::timestamptz
        AND (${!canSendMail()} OR "mailAttempts" >= ${MAIL_ATTEMPTS} OR EXISTS (
          SELECT FROM "PushDelivery" WHERE "notificationId" = n.id AND state = 'accepted'))
      FOR NO KEY UPDATE SKIP LOCKED))`;
}

async function claimUnreached(now: number): Promise<NoticeRow[]> {
  const claimed = await db().$queryRaw<{ id: string }[]>`
    UPDATE "Notification"
    SET "mailAt" = ${toIso(now + MAIL_RETRY)}::timestamptz, "mailAttempts" = "mailAttempts" + 1
    WHERE id = ANY(ARRAY(
      SELECT id FROM "Notification" n WHERE "mailAt" <= ${toIso(now)}::timestamptz
        AND NOT EXISTS (
          SELECT FROM "PushDelivery" WHERE "notificationId" = n.id AND (state = 'accepted'
            OR (state = 'waiting' AND "ringAt" > ${toIso(now - PUSH_PATIENCE)}::timestamptz)))
      ORDER BY "mailAt" LIMIT ${AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED))
    RETURNING id`;
  if (claimed.length === 0) return [];
  const where = { id: { in: claimed.map(({ id }) => id) } };
  return db().notification.findMany({ where, include: WITH_NAMES });
}

async function mail(row: NoticeRow, now: number): Promise<void> {
  const isOwed = isStillOwed(row) && now < expiryOf(row);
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

/** Mails each notice whose reader has no browser subscribed, or whose every push has failed. */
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
