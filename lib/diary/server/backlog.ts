import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { unsealOptional } from "@/lib/platform/crypto/seal";
import { fromDateColumn } from "@/lib/platform/db/dates";
import { db, type Prisma } from "@/lib/platform/db/db";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import { OPEN } from "@/lib/visit-orders/server/rows";
import type { Backlog } from "../schema";
import { MAX_LISTED, UNFINISHED_STATUSES } from "../vocabulary";
import { auditShown, type EntryRow, GUARDIAN, PATIENT, toEntry, WITH_NAME } from "./entries";

/** Until then, a visit that is still open is more likely late than forgotten. */
const GRACE = 2 * HOUR;
const MEMORY = 30 * DAY;

/** The first few by their time, and how many there are in all. */
export async function firstOf(
  where: Prisma.AppointmentWhereInput,
): Promise<{ count: number; rows: EntryRow[] }> {
  const rows = await db().appointment.findMany({
    where,
    include: WITH_NAME,
    orderBy: [{ start: "asc" }, { id: "asc" }],
    take: MAX_LISTED,
  });
  const count = rows.length < MAX_LISTED ? rows.length : await db().appointment.count({ where });
  return { count, rows };
}

/** No notice of these reaches the patient, who could not book by themselves either. */
async function ordersForDesk(since: Date, now: number): Promise<Backlog["orders"]> {
  const where: Prisma.VisitOrderWhereInput = {
    ...OPEN,
    patient: { accountId: null, links: { none: GUARDIAN } },
    OR: [
      { kind: "order", createdAt: { gt: since } },
      { kind: "order", dueOn: { gt: since } },
      { kind: "recall", dueOn: { gt: since, lte: new Date(now) } },
    ],
  };
  const rows = await db().visitOrder.findMany({
    where,
    include: { patient: { select: PATIENT } },
    orderBy: [{ dueOn: "asc" }, { createdAt: "asc" }, { id: "asc" }],
    take: MAX_LISTED,
  });
  const count = rows.length < MAX_LISTED ? rows.length : await db().visitOrder.count({ where });
  const items = rows.map(({ id, kind, serviceId, practitionerId, patientId, patient, dueOn }) => ({
    ...{ id, kind, serviceId, practitionerId, patientId },
    dueOn: fromDateColumn(dueOn),
    patientName: patient.name,
    phone: patient.contact?.phone ?? null,
  }));
  return { count, items };
}

/** What waits for a decision, at any site. */
export async function readBacklog(actor: Actor, now: number = Date.now()): Promise<Backlog> {
  await authorizeAccount(actor, "diary:read");
  const since = new Date(now - MEMORY);
  const asked = await firstOf({ status: "requested", start: { gt: since } });
  const open = await firstOf({
    status: { in: UNFINISHED_STATUSES },
    start: { gt: since, lt: new Date(now) },
    end: { lt: new Date(now - GRACE) },
  });
  const requests = asked.rows.map((row) => {
    return { ...toEntry(row), note: unsealOptional(row.sealedNote) };
  });
  const unfinished = open.rows.map(toEntry);
  const orders = await ordersForDesk(since, now);
  await auditShown(actor, [...requests, ...unfinished, ...orders.items]);
  return {
    requests: { count: asked.count, items: requests },
    unfinished: { count: open.count, items: unfinished },
    orders,
  };
}
