import { randomBytes } from "node:crypto";
import { v7 as newId } from "uuid";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { idInUse, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { Appointment, NewAppointment } from "../schema";
import { follow } from "./follow";
import { type Party, partyFor, refuseStaffFields } from "./party";
import { columnsOf, requirePlace } from "./place";
import { reserve } from "./reservations";
import { detailsKeyOf, toAppointment } from "./rows";
import { requireService } from "./slots";
import { requireStanding } from "./standing";
import { wayToBook } from "./way";

async function findReplay(tx: Tx, { id, patientId }: NewAppointment): Promise<Appointment | null> {
  const row = id && (await tx.appointment.findUnique({ where: { id } }));
  if (row && row.patientId !== patientId) throw idInUse();
  return row ? toAppointment(await readSetup(tx), row) : null;
}

/** Books within the caller's use case, which has authorized. A request holds its slot too. */
export async function placeVisit(
  tx: Tx,
  party: Party,
  request: NewAppointment,
  source: Appointment["source"] = party.isClinic ? "desk" : "online",
): Promise<Made<Appointment>> {
  const { id = newId(), patientId, serviceId } = request;
  const { isClinic, now } = party;
  const sequence = await beginChange(tx, patientId);
  const replay = await findReplay(tx, request);
  if (replay) return new Made(replay, false);

  const setup = await readSetup(tx);
  const service = requireService(setup, serviceId);
  const way = await wayToBook(tx, party, service, { ...request, appointmentId: null });
  if (service.isArchived || way === "staffOnly") {
    throw new Problem(422, "notBookable", "This service cannot be booked here. Ask reception.");
  }
  if (!isClinic) await requireStanding(tx, patientId, setup.rules, now);
  const place = await requirePlace(tx, setup, { ...request, id, service }, now);
  await reserve(tx, id, patientId, place);

  const row = await tx.appointment.create({
    data: {
      ...{ id, patientId, serviceId, source, sequence },
      ...columnsOf(place),
      status: way === "request" ? "requested" : "booked",
      sealedNote: sealOptional(request.note),
      checkInCode: randomBytes(16).toString("base64url"),
      bookedAt: new Date(now),
      detailsKey: detailsKeyOf(setup, { ...place, serviceId }),
    },
  });
  const after = toAppointment(setup, row);
  await follow(tx, { ...party, kind: "booked", before: null, after, setup });
  return new Made(after);
}

/** Books a slot. An exclusion constraint settles a race; the losers get 409. */
export async function book(
  actor: Actor,
  request: NewAppointment,
  now: number = Date.now(),
): Promise<Made<Appointment>> {
  const party = await partyFor(actor, "appointments:book", request.patientId, now);
  refuseStaffFields(party, request);
  return transaction((tx) => placeVisit(tx, party, request));
}
