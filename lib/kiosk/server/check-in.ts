import { takeStep } from "@/lib/booking/server/steps";
import { lockVisit } from "@/lib/booking/server/write";
import type { DeviceActor } from "@/lib/platform/access/device";
import { audit } from "@/lib/platform/audit/audit";
import { transaction } from "@/lib/platform/db/db";
import { doubtDetails } from "@/lib/registry/server/details";
import type { CheckIn, Ticket } from "../schema";
import { refuseObstacle } from "./obstacles";
import { visitIdIn } from "./pass";
import { ticketOf } from "./ticket";

/** Marks a visit as arrived. Doing so again gives the same ticket. */
export async function checkIn(
  device: DeviceActor,
  { pass, areDetailsRight }: CheckIn,
  now: number = Date.now(),
): Promise<Ticket> {
  const appointmentId = visitIdIn(device, pass, now);
  const visit = await transaction(async (tx) => {
    const locked = await lockVisit(tx, appointmentId);
    const { patientId, status } = locked.visit;
    refuseObstacle(locked.visit, device, now);
    if (!areDetailsRight) await doubtDetails(tx, patientId, now);
    if (status === "arrived") return locked.visit;

    const [where, update] = [{ appointmentId }, { at: new Date(now) }];
    await tx.kioskCheckIn.upsert({ where, create: { ...where, ...update }, update });
    await audit(tx, null, { action: "kiosk:checkIn", patientId, subjectId: device.id });
    return takeStep(tx, { actor: null, isClinic: false, now }, locked, { status: "arrived" });
  });
  return ticketOf(visit, now);
}
