import type { Appointment } from "@/lib/booking/schema";
import { changeAtDesk } from "@/lib/booking/server/at-desk";
import { wrongStatus } from "@/lib/booking/server/change";
import { reserveAgain } from "@/lib/booking/server/steps";
import { writeVisit } from "@/lib/booking/server/write";
import type { Actor } from "@/lib/platform/access/actor";
import { Problem } from "@/lib/platform/http/problem";
import { DAY } from "@/lib/platform/time/zone";

const AS_BOOKED = {
  status: "booked",
  isClinicChange: false,
  sealedReason: null,
  arrivedAt: null,
  endedAt: null,
} as const;

/** Takes a cancellation back, if the time is still free. The visit keeps its QR and its series. */
export async function restoreVisit(
  actor: Actor,
  id: string,
  now: number = Date.now(),
): Promise<Appointment> {
  return changeAtDesk(actor, id, async (tx, locked) => {
    const { visit } = locked;
    if (visit.status === "booked") return visit;
    if (visit.status !== "cancelled") throw wrongStatus(visit);
    if (Date.parse(visit.start) < now - DAY) throw new Problem(422, "past", "That day has passed.");
    await reserveAgain(tx, locked);
    const columns = { ...AS_BOOKED, revision: visit.revision + 1 };
    return writeVisit(tx, { actor, isClinic: true, now }, locked, "stepped", columns);
  });
}
