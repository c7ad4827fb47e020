import type { Actor } from "@/lib/platform/access/actor";
import { authorizeWithClinic } from "@/lib/platform/access/authorize";
import type { ClinicAction } from "@/lib/platform/access/policy";
import { db } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";

/** Who acts on a visit: the clinic, or the patient's side. */
export interface Party {
  /** Null where Careloop or a kiosk does. */
  actor: Actor | null;
  isClinic: boolean;
  now: number;
}

const STAFF_ONLY = ["offRoster", "roomId", "onRequest", "asRostered"] as const;

export async function partyFor(
  actor: Actor,
  action: ClinicAction,
  patientId: string,
  now: number,
): Promise<Party> {
  const isClinic = (await authorizeWithClinic(actor, action, patientId)) === "clinic";
  return { actor, isClinic, now };
}

/** A visit that is out of the actor's reach looks like one that does not exist. */
export async function partyForVisit(
  actor: Actor,
  action: ClinicAction,
  id: string,
  now: number,
): Promise<Party> {
  const row = await db().appointment.findUnique({ where: { id }, select: { patientId: true } });
  if (!row) throw notFound("appointment");
  return partyFor(actor, action, row.patientId, now).catch((error: unknown) => {
    throw error instanceof Problem && error.status === 404 ? notFound("appointment") : error;
  });
}

export function refuseStaffFields(
  { isClinic }: Party,
  input: Partial<Record<(typeof STAFF_ONLY)[number], unknown>>,
): void {
  const field = STAFF_ONLY.find((name) => input[name]);
  if (field && !isClinic) throw new Problem(403, "forbidden", `Only staff can send ${field}.`);
}
