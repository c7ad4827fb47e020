import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import type { InboxNotice } from "@/lib/reminders/message";
import type { Claim } from "@/lib/reminders/server/claim";
import type { Compose } from "@/lib/reminders/server/letter";
import { expiryOf, KINDS, pathOf } from "../kinds";
import { withReach } from "../words";
import { isStillOwed, type NoticeRow, textOf, WITH_NAMES } from "./rows";

function alertIdOf({ kind, subjectId }: NoticeRow): string | undefined {
  return (KINDS[kind].isAlert && subjectId) || undefined;
}

/** What a notice takes for granted about its visit, for the device to check. */
function visitOf({ kind, subjectId, eventAt, revision }: NoticeRow): InboxNotice["visit"] {
  if (!KINDS[kind].isPassing || !subjectId || !eventAt || revision === null) return undefined;
  const isReminder = kind === "visitReminder";
  return { id: subjectId, start: eventAt.getTime(), revision, isReminder };
}

/** Writes the pushes of a batch of deliveries, as things stand just before they are sent. */
export async function composeNotices(claims: Claim[]): Promise<Compose> {
  const deliveries = await db().pushDelivery.findMany({
    where: { id: { in: claims.map((claim) => claim.id) } },
    select: { id: true, notification: { include: WITH_NAMES } },
  });
  const rows = new Map(deliveries.map(({ id, notification }) => [id, notification]));

  const alertIds = [...rows.values()].flatMap((row) => (row && alertIdOf(row)) ?? []);
  const select = { id: true, reach: true };
  const alerts = await db().alert.findMany({ where: { id: { in: alertIds } }, select });
  const reaches = new Map(alerts.map(({ id, reach }) => [id, reach]));

  return ({ id: deliveryId, accountId }, now) => {
    const row = rows.get(deliveryId);
    if (!row || !isStillOwed(row)) return "cancelled";
    const expiresAt = expiryOf(row);
    if (now >= expiresAt) return "expired";

    const silent = KINDS[row.kind].isSilent ?? false;
    const { id: noticeId, patientId } = row;
    const alertId = alertIdOf(row);
    const text = textOf(row, row.patient?.namesInNotifications ?? false);
    const notification = {
      ...withReach(text, reaches.get(alertId ?? "")),
      navigate: config.appUrl + pathOf(row),
      tag: row.topic ?? `notice-${noticeId}`,
      data: {
        kind: "notice" as const,
        accountId,
        patientId,
        noticeId,
        silent,
        alertId,
        visit: visitOf(row),
        deliveryId,
      },
    };
    return { message: { web_push: 8030, notification }, expiresAt };
  };
}
