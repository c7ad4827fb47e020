import type { Setup } from "@/lib/clinic/schema";
import type { Tx } from "@/lib/platform/db/db";
import { causesOf } from "../hits/causes";
import type { Appointment } from "../schema";
import type { VisitChange } from "./follow";

/** Notes that staff know what speaks against a visit's place. It is no hit until there is more. */
export async function noteAsKept(tx: Tx, setup: Setup, visit: Appointment): Promise<void> {
  const { id: appointmentId, practitionerId } = visit;
  const [start, end] = [Date.parse(visit.start), Date.parse(visit.end)];
  const causes = causesOf(setup, { ...visit, start, end });
  if (causes.length === 0) return;
  const update = { start: new Date(start), practitionerId, causes };
  const create = { appointmentId, ...update };
  await tx.keptVisit.upsert({ where: { appointmentId }, create, update });
}

/** Staff who put a visit off the roster, or in another room, mean it. */
export async function keepChosenPlace(tx: Tx, change: VisitChange): Promise<void> {
  const { kind, isClinic, setup, after } = change;
  if (isClinic && (kind === "booked" || kind === "moved")) await noteAsKept(tx, setup, after);
}
