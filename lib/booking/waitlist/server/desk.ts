import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit, auditListing } from "@/lib/platform/audit/audit";
import { db, type Prisma, snapshot, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { lockVisit } from "../../server/write";
import { zoneOf } from "../match";
import type { WaitingList } from "../schema";
import { MAX_LISTED } from "../vocabulary";
import { dropHold, lockHold, openOfferOf } from "./holds";
import { endOffer, toEntry, WITH_OFFER } from "./rows";

const PATIENT = {
  id: true,
  name: true,
  accountId: true,
  contact: { select: { phone: true } },
  links: { where: { state: "active", role: "guardian" }, select: { id: true } },
} as const;
const WITH_VISIT = { ...WITH_OFFER, appointment: { include: { patient: { select: PATIENT } } } };

type Row = Prisma.WaitingEntryGetPayload<{ include: typeof WITH_VISIT }>;

function toListed(setup: Setup, row: Row): WaitingList["entries"][number] {
  const { patient, start, timeZone, serviceId, practitionerId } = row.appointment;
  return {
    ...toEntry(setup, row),
    patient: {
      id: patient.id,
      name: patient.name,
      phone: patient.contact?.phone ?? null,
      usesApp: patient.accountId !== null || patient.links.length > 0,
    },
    visit: {
      start: start.toISOString(),
      timeZone,
      service: setup.services.get(serviceId)!.name,
      practitioner: setup.practitioners.get(practitionerId)!.name,
    },
  };
}

async function readHolds(tx: Tx, setup: Setup): Promise<WaitingList["holds"]> {
  const holds = await tx.slotHold.findMany({ orderBy: { start: "asc" } });
  const where = { holdId: { in: holds.map(({ id }) => id) }, outcome: null };
  const offers = await tx.slotOffer.findMany({ where });
  return holds.map(({ id, practitionerId, start }) => {
    const offer = offers.find(({ holdId }) => holdId === id);
    return {
      id,
      start: (offer?.start ?? start).toISOString(),
      timeZone: zoneOf(setup, offer ?? { practitionerId, siteId: null }),
      practitioner: setup.practitioners.get(practitionerId)!.name,
      offerId: offer?.id ?? null,
    };
  });
}

/** Who waits, in order of joining, and which times are held. Open offers are never left off. */
export async function readWaitingList(
  actor: Actor,
  now: number = Date.now(),
): Promise<WaitingList> {
  await authorizeAccount(actor, "diary:read");
  const list = await snapshot(async (tx) => {
    const appointment = { status: "booked", start: { gt: new Date(now) } } as const;
    const where = { leftAt: null, appointment };
    const orderBy = [{ joinedAt: "asc" as const }, { id: "asc" as const }];
    const query = { orderBy, include: WITH_VISIT };
    const rows = await tx.waitingEntry.findMany({ ...query, where, take: MAX_LISTED });
    const beyond = { id: { notIn: rows.map(({ id }) => id) }, offers: { some: { outcome: null } } };
    rows.push(...(await tx.waitingEntry.findMany({ ...query, where: { ...where, ...beyond } })));
    const setup = await readSetup(tx);
    return {
      total: await tx.waitingEntry.count({ where }),
      entries: rows.map((row) => toListed(setup, row)),
      holds: await readHolds(tx, setup),
    };
  });
  const patientIds = list.entries.map(({ patient }) => patient.id);
  await auditListing(db(), actor, "diary:read", patientIds);
  return list;
}

/** Frees a held time for anyone, such as an urgent patient, and withdraws its offer. */
export async function releaseHold(
  actor: Actor,
  id: string,
  now: number = Date.now(),
): Promise<void> {
  await authorizeAccount(actor, "diary:keep");
  await transaction(async (tx) => {
    const seen = await openOfferOf(tx, id);
    const visit = seen && (await lockVisit(tx, seen.appointmentId)).visit;
    if (!(await lockHold(tx, id))) return;
    const offer = await openOfferOf(tx, id);
    if (offer && offer.id !== seen?.id) {
      throw new Problem(409, "holdChanged", "That time has just been offered. Look at it again.");
    }
    if (offer && visit) await endOffer(tx, visit, "withdrawn", now);
    await audit(tx, actor, { action: "diary:keep", patientId: visit?.patientId, subjectId: id });
    await dropHold(tx, id);
  });
}
