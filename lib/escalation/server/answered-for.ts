import type { DoseEvent } from "@/lib/dosing/schema";
import { notify } from "@/lib/notifications/server/notify";
import type { Tx } from "@/lib/platform/db/db";

export interface Recorded {
  patientId: string;
  event: DoseEvent;
  recordedById: string;
}

/**
 * Tells those whom a dose rang for that someone else has answered it. Their phones would go on
 * showing the reminder, and the dose could be taken twice.
 */
export async function noticeAnsweredFor(tx: Tx, recorded: Recorded, now: number): Promise<void> {
  const { patientId, event, recordedById } = recorded;
  if (!event.doseId || event.action === "snoozed") return;
  const rung = await tx.reminder.findFirst({
    where: {
      patientId,
      kind: "dose",
      key: event.doseId,
      lastRingAt: { not: null },
      patient: { OR: [{ accountId: null }, { accountId: { not: recordedById } }] },
    },
    select: { dueAt: true, wallTime: true },
  });
  if (!rung) return;
  const kind = event.action === "taken" ? "doseGiven" : "doseChanged";
  const topic = `answered-${patientId}-${rung.dueAt.getTime()}`;
  const about = { patientId, medicationId: event.medicationId, wallTime: rung.wallTime, topic };
  const who = { personId: recordedById, except: recordedById };
  await notify(tx, { ...about, ...who, kind, key: event.id, to: "reminded" }, now);
}
