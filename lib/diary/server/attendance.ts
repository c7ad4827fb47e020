import type { Appointment } from "@/lib/booking/schema";
import { changeAtDesk } from "@/lib/booking/server/at-desk";
import { wrongStatus } from "@/lib/booking/server/change";
import type { AppointmentRow } from "@/lib/booking/server/rows";
import { writeVisit } from "@/lib/booking/server/write";
import type { Actor } from "@/lib/platform/access/actor";
import { Problem } from "@/lib/platform/http/problem";
import { UNFINISHED_STATUSES } from "../vocabulary";

function asAttended(visit: Appointment, now: number): Partial<AppointmentRow> {
  if (!UNFINISHED_STATUSES.includes(visit.status)) throw wrongStatus(visit);
  if (now < Date.parse(visit.start)) {
    throw new Problem(409, "notBegun", "Nobody has attended before their time.");
  }
  const ended = Math.max(Date.parse(visit.end), Date.parse(visit.calledAt ?? visit.end));
  return { status: "done", endedAt: new Date(Math.min(now, ended)) };
}

function asBefore({ arrivedAt, calledAt }: Appointment): Partial<AppointmentRow> {
  const uncalled = arrivedAt ? "arrived" : "booked";
  return { status: calledAt ? "inConsultation" : uncalled, endedAt: null };
}

/**
 * Closes a visit whose steps nobody recorded, or opens a closed one again. Going through the steps
 * afterwards would draw a ticket, and make up a wait for the manager's numbers.
 */
export async function setAttended(
  actor: Actor,
  id: string,
  isAttended: boolean,
  now: number = Date.now(),
): Promise<Appointment> {
  return changeAtDesk(actor, id, async (tx, locked) => {
    const { visit } = locked;
    if ((visit.status === "done") === isAttended) return visit;
    const columns = isAttended ? asAttended(visit, now) : asBefore(visit);
    return writeVisit(tx, { actor, isClinic: true, now }, locked, "stepped", columns);
  });
}
