import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit, auditListing } from "@/lib/platform/audit/audit";
import { db, type Prisma, transaction, type Tx } from "@/lib/platform/db/db";
import { announce } from "@/lib/platform/live/announce";
import { type Cause, causesOf } from "../hits/causes";
import type { HitList, HitQuery } from "../hits/schema";
import { OPEN_STATUSES } from "../vocabulary";
import { noteAsKept } from "./kept";
import { toAppointment } from "./rows";
import { type LockedVisit, lockVisit } from "./write";

const PLACING = {
  id: true,
  serviceId: true,
  practitionerId: true,
  siteId: true,
  roomId: true,
  start: true,
  end: true,
} satisfies Prisma.AppointmentSelect;

const PATIENT = {
  name: true,
  accountId: true,
  contact: { select: { phone: true } },
  links: { where: { role: "guardian", state: "active" }, select: { id: true } },
} satisfies Prisma.PatientSelect;

type Placing = Prisma.AppointmentGetPayload<{ select: typeof PLACING }>;
type Kept = Prisma.KeptVisitGetPayload<object>;

/** Its causes, unless staff have kept it in spite of every one of them. */
function newsOf(setup: Setup, row: Placing, kept: Kept | undefined): Cause[] {
  const [start, end] = [row.start.getTime(), row.end.getTime()];
  const causes = causesOf(setup, { ...row, start, end });
  const isSame = kept?.start.getTime() === start && kept.practitionerId === row.practitionerId;
  return isSame && causes.every((cause) => kept.causes.includes(cause)) ? [] : causes;
}

/** It is derived, so a change that is taken back takes its hits along. */
async function findHits(query: HitQuery, now: number): Promise<Map<string, Cause[]>> {
  const start = { gt: new Date(now) };
  const rows = await db().appointment.findMany({
    where: { start, status: { in: [...OPEN_STATUSES] }, practitionerId: query.practitionerId },
    orderBy: [{ start: "asc" }, { id: "asc" }],
    select: PLACING,
  });
  const allKept = await db().keptVisit.findMany({ where: { start } });
  const kept = new Map(allKept.map((row) => [row.appointmentId, row]));
  const setup = await readSetup(db());
  const judged = rows.map((row) => [row.id, newsOf(setup, row, kept.get(row.id))] as const);
  return new Map(judged.filter(([, causes]) => causes.length > 0));
}

export async function listHitVisits(
  actor: Actor,
  query: HitQuery,
  now: number = Date.now(),
): Promise<HitList> {
  await authorizeAccount(actor, "diary:read");
  const hits = await findHits(query, now);
  const rows = await db().appointment.findMany({
    where: { id: { in: [...hits.keys()].slice(0, query.limit) } },
    orderBy: [{ start: "asc" }, { id: "asc" }],
    include: { patient: { select: PATIENT } },
  });
  const patientIds = rows.map(({ patientId }) => patientId);
  await auditListing(db(), actor, "diary:read", patientIds);
  const setup = await readSetup(db());
  const items = rows.map(({ patient, ...row }) => ({
    visit: toAppointment(setup, row),
    patientName: patient.name,
    phone: patient.contact?.phone ?? null,
    hasApp: patient.accountId !== null || patient.links.length > 0,
    causes: hits.get(row.id)!,
  }));
  return { items, total: hits.size };
}

async function decide(
  actor: Actor,
  id: string,
  work: (tx: Tx, locked: LockedVisit) => Promise<unknown>,
): Promise<void> {
  await authorizeAccount(actor, "diary:keep");
  await transaction(async (tx) => {
    const locked = await lockVisit(tx, id);
    await work(tx, locked);
    const { patientId } = locked.visit;
    await audit(tx, actor, { action: "diary:keep", patientId, subjectId: id });
    announce(tx, "diary");
  });
}

/** The visit takes place all the same. The patient is not told, since nothing changes for them. */
export function keepVisit(actor: Actor, id: string): Promise<void> {
  return decide(actor, id, (tx, { setup, visit }) => noteAsKept(tx, setup, visit));
}

export function unkeepVisit(actor: Actor, id: string): Promise<void> {
  return decide(actor, id, (tx) => tx.keptVisit.deleteMany({ where: { appointmentId: id } }));
}
