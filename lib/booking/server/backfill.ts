import { randomBytes } from "node:crypto";
import { readSetup } from "@/lib/clinic/server/setup";
import { beginChange } from "@/lib/platform/db/changes";
import type { Tx } from "@/lib/platform/db/db";
import type { Placement } from "../slots";
import { columnsOf } from "./place";
import { type AppointmentRow, detailsKeyOf } from "./rows";

type Known = "id" | "patientId" | "serviceId" | "status" | "source" | "bookedAt";
type Moments = "confirmedAt" | "arrivedAt" | "calledAt" | "endedAt";

export type KnownVisit = Pick<AppointmentRow, Known | Moments> & { place: Placement };

/** Writes down many visits whose course is known, as the demo's are. Nobody is told of them. */
export async function backfillVisits(tx: Tx, visits: KnownVisit[]): Promise<void> {
  const sequences = new Map<string, number>();
  for (const id of new Set(visits.map(({ patientId }) => patientId))) {
    sequences.set(id, await beginChange(tx, id));
  }
  const setup = await readSetup(tx);
  await tx.appointment.createMany({
    data: visits.map(({ place, ...visit }) => {
      const { timeZone } = setup.rosters.get(place.practitionerId)!;
      return {
        ...visit,
        ...columnsOf({ ...place, timeZone, isOffRoster: false }),
        checkInCode: randomBytes(16).toString("base64url"),
        detailsKey: detailsKeyOf(setup, { ...place, serviceId: visit.serviceId }),
        sequence: sequences.get(visit.patientId)!,
      };
    }),
  });
  const holding = visits.filter(({ status }) => status !== "noShow" && status !== "cancelled");
  await tx.reservation.createMany({
    data: holding.map(({ id, patientId, place }) => ({
      ...{ id, patientId, practitionerId: place.practitionerId, roomId: place.roomId },
      ...{ start: new Date(place.start), end: new Date(place.end), freeAt: new Date(place.freeAt) },
    })),
  });
}
