import type { VisitChange } from "@/lib/booking/server/follow";
import type { Tx } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";

const TYPES: Partial<Record<VisitChange["kind"], string>> = {
  booked: "appointment.created",
  moved: "appointment.moved",
  cancelled: "appointment.cancelled",
  confirmed: "appointment.updated",
  stepped: "appointment.updated",
};

export function bodyOf(type: string, data: object, now: number): string {
  return JSON.stringify({ type, timestamp: toIso(now), data });
}

/** Queues a visit's change for every webhook. It is sent only if the change commits. */
export async function queueWebhooks(tx: Tx, { kind, after, now }: VisitChange): Promise<void> {
  const type = TYPES[kind];
  if (!type) return;
  const { id, patientId, serviceId, practitionerId, siteId, roomId } = after;
  const { start, end, status, revision } = after;
  const ids = { id, patientId, serviceId, practitionerId, siteId, roomId };
  const body = bodyOf(type, { ...ids, start, end, status, revision }, now);
  // The lock keeps a webhook that is being removed from failing the booking.
  await tx.$executeRaw`
    INSERT INTO "WebhookDelivery" ("webhookId", "appointmentId", type, body, "createdAt", "sendAt")
    SELECT id, ${id}::uuid, ${type}, ${body}, ${new Date(now)}, ${new Date(now)} FROM "Webhook"
    FOR KEY SHARE`;
}
