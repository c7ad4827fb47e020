import type { Setup } from "@/lib/clinic/schema";
import type { Tx } from "@/lib/platform/db/db";
import { DAY } from "@/lib/platform/time/zone";
import { readTaken } from "../../server/reservations";
import type { OpenSlot } from "../../slots";
import { type Freed, matches, type Waiter } from "../match";

export interface InLine extends Waiter {
  joinedById: string;
  hasOffer: boolean;
}

export interface Match {
  waiter: InLine;
  slots: OpenSlot[];
}

/** Those whom a hold suits and who have not been offered it, in order of joining. It locks nobody. */
export async function readLine(
  tx: Tx,
  setup: Setup,
  hold: Freed & { id: string; freedById: string },
  now: number,
): Promise<Match[]> {
  const { serviceIds } = setup.rosters.get(hold.practitionerId)!;
  const waiters = await tx.$queryRaw<InLine[]>`
    SELECT w.id, w."patientId", w.weekdays, w.parts, w."anyPractitioner", w."noticeHours",
      w."joinedById", a."serviceId", a."practitionerId", a."siteId",
      date_part('epoch', a.start) * 1000 AS start,
      EXISTS (SELECT FROM "SlotOffer" WHERE "appointmentId" = w.id AND outcome IS NULL) AS "hasOffer"
    FROM "WaitingEntry" w JOIN "Appointment" a USING (id)
    WHERE w."leftAt" IS NULL AND a.status = 'booked' AND a.start > ${new Date(hold.start)}
      AND a."serviceId" = ANY(${serviceIds}::uuid[]) AND w.id <> ${hold.freedById}::uuid
      AND (w."anyPractitioner" OR a."practitionerId" = ${hold.practitionerId}::uuid)
      AND NOT EXISTS (
        SELECT FROM "SlotOffer" WHERE "appointmentId" = w.id AND "holdId" = ${hold.id}::uuid)
    ORDER BY w."joinedAt", w.id`;
  if (waiters.length === 0) return [];
  // A longer service's slot can reach beyond the freed time on either side.
  const taken = await readTaken(tx, { start: hold.start - DAY, end: hold.end + DAY }, hold.id);
  return matches(setup, waiters, hold, taken, now);
}
