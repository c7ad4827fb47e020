import { v7 as newId } from "uuid";
import { readSetup } from "@/lib/clinic/server/setup";
import { recordChange } from "@/lib/history/server/record";
import type { Verb } from "@/lib/history/vocabulary";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeWithClinic } from "@/lib/platform/access/authorize";
import { isClinician } from "@/lib/platform/access/policy";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import { toDateColumn } from "@/lib/platform/db/dates";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, invalid, notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { addMonths } from "@/lib/platform/time/days";
import { instantToWall } from "@/lib/platform/time/zone";
import type { NewVisitOrder, VisitOrder } from "../schema";
import { MAX_OPEN_ORDERS, MAX_RECALL_MONTHS } from "../vocabulary";
import { meetOrders } from "./meet";
import { tell, untell } from "./notices";
import { recallTimes, withdrawAutomatic } from "./recalls";
import { OPEN, readOrder, toOrder, WITH_NAMES, writeOrder, zoneOfPatient } from "./rows";

async function refuseUnfit(tx: Tx, input: NewVisitOrder, today: string): Promise<void> {
  const { serviceId, practitionerId, dueOn } = input;
  const { services, rosters } = await readSetup(tx);
  if (services.get(serviceId)?.isArchived !== false) {
    throw invalid("serviceId: There is no such service in use.");
  }
  if (practitionerId && !rosters.get(practitionerId)?.serviceIds.includes(serviceId)) {
    throw invalid("practitionerId: That practitioner does not give this service.");
  }
  if (dueOn && (dueOn < today || dueOn > addMonths(today, MAX_RECALL_MONTHS))) {
    const detail = `dueOn: Must lie between today and ${MAX_RECALL_MONTHS} months from now.`;
    throw new Problem(422, "dueOutOfRange", detail, { months: MAX_RECALL_MONTHS });
  }
}

async function requireRoom(tx: Tx, patientId: string): Promise<void> {
  if ((await tx.visitOrder.count({ where: { patientId, ...OPEN } })) < MAX_OPEN_ORDERS) return;
  const detail = `A patient can have ${MAX_OPEN_ORDERS} open orders and recalls at most.`;
  throw new Problem(409, "tooManyOrders", detail, { most: MAX_OPEN_ORDERS });
}

async function noted(
  tx: Tx,
  actor: Actor,
  verb: Verb,
  { id, patientId }: { id: string; patientId: string },
): Promise<VisitOrder> {
  const order = await readOrder(tx, id);
  const about = { patientId, subject: "visitOrder", subjectId: id, label: order.service } as const;
  await recordChange(tx, actor, { ...about, verb, after: { dueOn: order.dueOn } });
  return order;
}

/** A clinician orders a visit for the patient to schedule, or sets a recall. */
export async function orderVisit(
  actor: Actor,
  patientId: string,
  input: NewVisitOrder,
  now: number = Date.now(),
): Promise<Made<VisitOrder>> {
  await authorizeWithClinic(actor, "visitOrders:make", patientId);
  const { id = newId(), kind, serviceId, practitionerId, dueOn = null } = input;
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const known = await tx.visitOrder.findUnique({ where: { id }, include: WITH_NAMES });
    if (known && known.patientId !== patientId) throw idInUse();
    if (known) return new Made(toOrder(known), false);

    const zone = await zoneOfPatient(tx, patientId);
    await refuseUnfit(tx, input, instantToWall(now, zone).date);
    if (kind === "recall") await withdrawAutomatic(tx, { patientId, serviceId });
    await requireRoom(tx, patientId);
    const row = await tx.visitOrder.create({
      data: {
        ...{ id, patientId, kind, serviceId, practitionerId, sequence },
        ...(kind === "recall" && dueOn
          ? recallTimes(dueOn, zone, now)
          : { dueOn: toDateColumn(dueOn), meetsFrom: new Date(now) }),
        orderedById: actor.accountId,
        sealedNote: sealOptional(input.note),
        createdAt: new Date(now),
      },
    });
    if (kind === "order") await tell(tx, row, now);
    await meetOrders(tx, row);
    return new Made(await noted(tx, actor, "added", row));
  });
}

/** A clinician withdraws it, or the patient's side says that it is not needed. */
export async function endOrder(
  actor: Actor,
  patientId: string,
  id: string,
  isEnded: boolean,
): Promise<VisitOrder> {
  const isClinic = (await authorizeWithClinic(actor, "visitOrders:end", patientId)) === "clinic";
  return transaction(async (tx) => {
    await beginChange(tx, patientId, 0);
    const row = await tx.visitOrder.findUnique({ where: { id, patientId } });
    if (!row) throw notFound("order");
    if (isEnded === (row.endedAs !== null)) return readOrder(tx, id);
    if (row.endedAs === "withdrawn" && !isClinic) {
      throw new Problem(409, "orderWithdrawn", "The clinic has withdrawn this order.");
    }
    if (!isEnded) await requireRoom(tx, patientId);
    const ending = isClinic ? "withdrawn" : "dismissed";
    await writeOrder(tx, row, { endedAs: isEnded ? ending : null, appointmentId: null });
    if (isEnded) await untell(tx, row);
    else if (isClinic && row.kind === "order") await tell(tx, row, Date.now());
    await meetOrders(tx, row);
    return noted(tx, actor, isEnded ? "removed" : "restored", row);
  });
}

/** The latest first. Reception sees what there is to book, and not the clinician's note. */
export async function listOrders(
  actor: Actor,
  patientId: string,
  query: PageQuery,
): Promise<Page<VisitOrder>> {
  const relation = await authorizeWithClinic(actor, "visitOrders:read", patientId);
  const readsNotes = relation !== "clinic" || isClinician(actor.roles);
  const id = parseCursor(uuid, query.cursor);
  const rows = await db().visitOrder.findMany({
    where: { patientId },
    include: WITH_NAMES,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
    ...(id && { cursor: { id, patientId }, skip: 1 }),
  });
  const orders = rows.map((row) => toOrder(readsNotes ? row : { ...row, sealedNote: null }));
  return toPage(orders, query.limit, (order) => order.id);
}
