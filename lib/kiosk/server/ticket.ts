import type { Appointment } from "@/lib/booking/schema";
import { toAppointment } from "@/lib/booking/server/rows";
import { readSetup } from "@/lib/clinic/server/setup";
import { delaysOf } from "@/lib/delays/delay";
import { db } from "@/lib/platform/db/db";
import { HOUR } from "@/lib/platform/time/zone";
import { waitMinutes } from "../rules";
import type { Ticket } from "../schema";

const LOOK_BACK = 8 * HOUR;

/** The wait follows the same delays that the diary shows and that patients are told of. */
export async function ticketOf(visit: Appointment, now: number): Promise<Ticket> {
  const { practitionerId } = visit;
  const start = { gte: new Date(now - LOOK_BACK), lte: new Date(visit.start) };
  const rows = await db().appointment.findMany({ where: { practitionerId, start } });
  const setup = await readSetup(db());
  const stated = await db().statedDelay.findFirst({
    where: { practitionerId, until: { gt: new Date(now) } },
  });
  const visits = rows.map((row) => toAppointment(setup, row));
  const delay = delaysOf(visits, now, stated?.minutes).get(visit.id) ?? 0;
  return { ticket: visit.ticket ?? "", waitMinutes: waitMinutes(visit, delay, now) };
}
