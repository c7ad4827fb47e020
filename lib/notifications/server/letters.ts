import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import type { Claim } from "@/lib/reminders/server/claim";
import type { Compose } from "@/lib/reminders/server/letter";
import { expiryOf, KINDS, pathOf } from "../kinds";
import { isStillOwed, textOf, WITH_NAMES } from "./rows";

/** Writes the pushes of a batch of deliveries, as things stand just before they are sent. */
export async function composeNotices(claims: Claim[]): Promise<Compose> {
  const deliveries = await db().pushDelivery.findMany({
    where: { id: { in: claims.map((claim) => claim.id) } },
    select: { id: true, notification: { include: WITH_NAMES } },
  });
  const rows = new Map(deliveries.map(({ id, notification }) => [id, notification]));

  return ({ id: deliveryId, accountId }, now) => {
    const row = rows.get(deliveryId);
    if (!row || !isStillOwed(row)) return "cancelled";
    const expiresAt = expiryOf(row);
    if (now >= expiresAt) return "expired";

    const { isAlert, isSilent: silent = false } = KINDS[row.kind];
    const { id: noticeId, patientId } = row;
    const alertId = (isAlert && row.subjectId) || undefined;
    const notification = {
      ...textOf(row, row.patient?.namesInNotifications ?? false),
      navigate: config.appUrl + pathOf(row),
      tag: row.topic ?? `notice-${noticeId}`,
      data: {
        kind: "notice" as const,
        accountId,
        patientId,
        noticeId,
        silent,
        alertId,
        deliveryId,
      },
    };
    return { message: { web_push: 8030, notification }, expiresAt };
  };
}
