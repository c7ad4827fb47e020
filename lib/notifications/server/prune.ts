import { db } from "@/lib/platform/db/db";
import { DAY } from "@/lib/platform/time/zone";
import { INBOX_DAYS } from "../vocabulary";

export async function pruneNotices(now: number): Promise<void> {
  await db().notification.deleteMany({
    where: { createdAt: { lt: new Date(now - INBOX_DAYS * DAY) } },
  });
}
