import { db, type Tx } from "@/lib/platform/db/db";
import { HOUR, toIso } from "@/lib/platform/time/zone";
import { expiryOf, KINDS } from "../kinds";
import { quietUntil } from "../quiet";
import type { NoticeKind } from "../vocabulary";
import { readQuietHours } from "./quiet-hours";

export const RELEASE_BATCH = 500;
/** News of a visit is of little use later than this before it. */
const TIME_TO_ACT = 3 * HOUR;

interface Due {
  id: string;
  accountId: string;
  kind: NoticeKind;
  createdAt: Date;
  readAt: Date | null;
  eventAt: Date | null;
  expiresAt: Date | null;
}

interface Hold {
  end: number;
  sendAfter: boolean;
}

export async function hasDueNotices(now: number): Promise<boolean> {
  const found = await db().$queryRaw<unknown[]>`
    SELECT 1 FROM "Notification" WHERE "pushAt" <= ${toIso(now)}::timestamptz LIMIT 1`;
  return found.length > 0;
}

/** For those who are in their quiet hours. */
async function readHolds(tx: Tx, accountIds: string[], now: number): Promise<Map<string, Hold>> {
  const holds = new Map<string, Hold>();
  for (const [accountId, hours] of await readQuietHours(tx, accountIds, now)) {
    const end = hours.isOn ? quietUntil(hours, hours.timeZone, now) : null;
    if (end !== null) holds.set(accountId, { end, sendAfter: hours.sendAfter });
  }
  return holds;
}

/** When to push it, or null for never. */
function pushTimeOf(notice: Due, hold: Hold | undefined, now: number): number | null {
  const { isUrgent } = KINDS[notice.kind];
  if (notice.readAt && !isUrgent) return null;
  const lastUseful = (notice.eventAt?.getTime() ?? Infinity) - TIME_TO_ACT;
  const isHeld = hold && !isUrgent && hold.end < lastUseful;
  if (isHeld && !hold.sendAfter) return null;
  const at = isHeld ? hold.end : now;
  return at < expiryOf(notice) ? at : null;
}

/** Takes a batch of due notices, and names those that the caller is to push in this transaction. */
export async function releaseNotices(
  tx: Tx,
  now: number,
): Promise<{ released: string[]; seen: number }> {
  const due = await tx.$queryRaw<Due[]>`
    SELECT id, "accountId", kind::text, "createdAt", "readAt", "eventAt", "expiresAt"
    FROM "Notification"
    WHERE "pushAt" <= ${toIso(now)}::timestamptz ORDER BY "pushAt"
    LIMIT ${RELEASE_BATCH} FOR NO KEY UPDATE SKIP LOCKED`;
  const holds = await readHolds(tx, [...new Set(due.map((notice) => notice.accountId))], now);
  const byTime = new Map<number | null, string[]>();
  for (const notice of due) {
    const time = pushTimeOf(notice, holds.get(notice.accountId), now);
    byTime.set(time, [...(byTime.get(time) ?? []), notice.id]);
  }
  for (const [time, ids] of byTime) {
    const at = time === null ? null : new Date(time);
    const data = time === now ? { pushAt: null, pushedAt: at, mailAt: at } : { pushAt: at };
    await tx.notification.updateMany({ where: { id: { in: ids } }, data });
  }
  return { released: byTime.get(now) ?? [], seen: due.length };
}
