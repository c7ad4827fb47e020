import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeWithClinic } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import type { Appointment } from "../schema";
import { partyForVisit } from "./party";
import { toAppointment } from "./rows";

export async function getVisit(actor: Actor, id: string): Promise<Appointment> {
  await partyForVisit(actor, "appointments:read", id, Date.now());
  const row = await db().appointment.findUniqueOrThrow({ where: { id } });
  return toAppointment(await readSetup(db()), row);
}

/** A patient's visits, the latest first. */
export async function listVisits(
  actor: Actor,
  patientId: string,
  query: PageQuery,
): Promise<Page<Appointment>> {
  await authorizeWithClinic(actor, "appointments:read", patientId);
  const id = parseCursor(uuid, query.cursor);
  const rows = await db().appointment.findMany({
    where: { patientId },
    orderBy: [{ start: "desc" }, { id: "desc" }],
    take: query.limit + 1,
    ...(id && { cursor: { id, patientId }, skip: 1 }),
  });
  const setup = await readSetup(db());
  const visits = rows.map((row) => toAppointment(setup, row));
  return toPage(visits, query.limit, (visit) => visit.id);
}
