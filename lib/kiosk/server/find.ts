import type { Appointment } from "@/lib/booking/schema";
import { toAppointment } from "@/lib/booking/server/rows";
import { readSetup } from "@/lib/clinic/server/setup";
import type { DeviceActor } from "@/lib/platform/access/device";
import { audit } from "@/lib/platform/audit/audit";
import { toDateColumn } from "@/lib/platform/db/dates";
import { db, type Prisma } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { countAttempt, refundAttempt } from "@/lib/platform/limits/attempts";
import { DAY } from "@/lib/platform/time/zone";
import { compactCard } from "@/lib/registry/cards";
import { readDeskPatient } from "@/lib/registry/server/rows";
import { masked } from "../masks";
import { isOnDayOf, visitMeant } from "../rules";
import type { Arrival, Proof } from "../schema";
import { refuseObstacle } from "./obstacles";
import { issuePass } from "./pass";
import { ticketOf } from "./ticket";

/** One answer for a wrong number, a wrong date and no visit, so that it tells a guesser nothing. */
function noVisit(): Problem {
  return new Problem(404, "noVisit", "No visit today fits that.");
}

async function readVisits(where: Prisma.AppointmentWhereInput): Promise<Appointment[]> {
  const rows = await db().appointment.findMany({ where, orderBy: { start: "asc" } });
  const setup = await readSetup(db());
  return rows.map((row) => toAppointment(setup, row));
}

async function byCode(checkInCode: string): Promise<Appointment> {
  const [visit] = await readVisits({ checkInCode });
  if (!visit) throw noVisit();
  return visit;
}

async function byCard(
  device: DeviceActor,
  { cardNumber, birthDate }: Exclude<Proof, { code: string }>,
  now: number,
): Promise<Appointment> {
  const number = compactCard(cardNumber);
  // The card comes first, so that one person's tries cannot use up the kiosk's.
  const guesses = [
    { name: "kiosk-card", subject: number, attempts: 5, minutes: 60 },
    { name: "kiosk-device", subject: device.id, attempts: 30, minutes: 10 },
  ];
  await countAttempt(guesses);
  const near = await readVisits({
    start: { gt: new Date(now - 2 * DAY), lt: new Date(now + 2 * DAY) },
    patient: { birthDate: toDateColumn(birthDate), cards: { some: { number } } },
  });
  const visits = near.filter((visit) => isOnDayOf(visit, now));
  const visit = visitMeant(visits, device.siteId, now);
  // Where two records fit, only reception can tell who is standing there.
  if (!visit || visits.some(({ patientId }) => patientId !== visit.patientId)) throw noVisit();
  await refundAttempt(guesses);
  return visit;
}

/** Finds the visit of the person at a kiosk, and gives them their details to confirm. */
export async function findArrival(
  device: DeviceActor,
  proof: Proof,
  now: number = Date.now(),
): Promise<Arrival> {
  const visit = await ("code" in proof ? byCode(proof.code) : byCard(device, proof, now));
  const { id, patientId, start, practitioner } = visit;
  await audit(db(), null, { action: "kiosk:read", patientId, subjectId: device.id });
  refuseObstacle(visit, device, now);
  const patient = await readDeskPatient(db(), patientId);
  return {
    pass: issuePass(device, id, now),
    name: patient.name,
    ...masked(patient),
    start,
    practitioner,
    checkedIn: visit.status === "arrived" ? await ticketOf(visit, now) : null,
  };
}
