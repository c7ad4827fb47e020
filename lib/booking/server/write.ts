import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import { beginChange } from "@/lib/platform/db/changes";
import type { Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import type { Appointment } from "../schema";
import { follow, type VisitChange } from "./follow";
import type { Party } from "./party";
import { type AppointmentRow, detailsKeyOf, toAppointment } from "./rows";

export interface LockedVisit {
  visit: Appointment;
  setup: Setup;
}

/** Takes the lock of the visit's record, and reads the visit as it then stands. */
export async function lockVisit(tx: Tx, id: string): Promise<LockedVisit> {
  await tx.$executeRaw`
    SELECT FROM "Patient" WHERE id = (SELECT "patientId" FROM "Appointment" WHERE id = ${id}::uuid)
    FOR NO KEY UPDATE`;
  const row = await tx.appointment.findUnique({ where: { id } });
  if (!row) throw notFound("appointment");
  const setup = await readSetup(tx);
  return { visit: toAppointment(setup, row), setup };
}

/** Changes a locked visit, and sets off all that follows from it. */
export async function writeVisit(
  tx: Tx,
  party: Party,
  { visit: before, setup }: LockedVisit,
  kind: VisitChange["kind"],
  columns: Partial<AppointmentRow>,
): Promise<Appointment> {
  const sequence = await beginChange(tx, before.patientId);
  const detailsKey = detailsKeyOf(setup, { ...before, ...columns });
  const data = { ...columns, sequence, detailsKey };
  const row = await tx.appointment.update({ where: { id: before.id }, data });
  const after = toAppointment(setup, row);
  await follow(tx, { ...party, kind, before, after, setup });
  return after;
}
