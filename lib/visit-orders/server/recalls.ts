import { v7 as newId } from "uuid";
import type { Appointment } from "@/lib/booking/schema";
import type { VisitChange } from "@/lib/booking/server/follow";
import { beginChange } from "@/lib/platform/db/changes";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { addMonths } from "@/lib/platform/time/days";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import { recallMeetsFrom } from "../rules";
import { RECALL_TIME } from "../vocabulary";
import { FALLEN_THROUGH, meetOrders, type Need } from "./meet";
import { untell } from "./notices";
import { OPEN, writeOrder, zoneOfPatient } from "./rows";

export function recallTimes(
  dueOn: string,
  zone: string,
  setAt: number,
): { dueOn: Date; tellAt: Date; meetsFrom: Date } {
  const dueAt = wallToInstant(dueOn, RECALL_TIME, zone);
  const meetsFrom = new Date(recallMeetsFrom(setAt, dueAt));
  return { dueOn: new Date(dueOn), tellAt: new Date(dueAt), meetsFrom };
}

async function withdrawAll(tx: Tx, where: Prisma.VisitOrderWhereInput): Promise<void> {
  for (const row of await tx.visitOrder.findMany({ where })) {
    await writeOrder(tx, row, { endedAs: "withdrawn" });
    await untell(tx, row);
  }
}

/** A newer recall takes the place of those that the service set. */
export function withdrawAutomatic(tx: Tx, { patientId, serviceId }: Need): Promise<void> {
  return withdrawAll(tx, { patientId, serviceId, ...OPEN, afterVisitId: { not: null } });
}

async function recallAfter(tx: Tx, visit: Appointment, months: number, now: number): Promise<void> {
  const { id: afterVisitId, patientId, serviceId, practitionerId } = visit;
  await withdrawAutomatic(tx, visit);
  // A date that a clinician chose comes before the service's usual one.
  const chosen = { kind: "recall", afterVisitId: null, dueOn: { gt: new Date(now) } } as const;
  if (await tx.visitOrder.count({ where: { patientId, serviceId, ...OPEN, ...chosen } })) return;

  const start = Date.parse(visit.start);
  const dueOn = addMonths(instantToWall(start, visit.timeZone).date, months);
  const columns = {
    ...recallTimes(dueOn, await zoneOfPatient(tx, patientId), start),
    ...OPEN,
    sequence: await beginChange(tx, patientId),
  };
  const about = { patientId, serviceId, practitionerId, afterVisitId, createdAt: new Date(now) };
  await tx.visitOrder.upsert({
    where: { afterVisitId },
    create: { id: newId(), kind: "recall", ...about, ...columns },
    update: columns,
  });
}

function hasFallenThrough(visit: Appointment | null): boolean {
  return !visit || FALLEN_THROUGH.some((status) => status === visit.status);
}

/** Meets and reopens orders as visits come and go, and sets a done visit's recall. */
export async function followOrders(tx: Tx, change: VisitChange): Promise<void> {
  const { kind, before, after, setup, now } = change;
  const [wasDone, isDone] = [before?.status === "done", after.status === "done"];
  const months = isDone && !wasDone && setup.services.get(after.serviceId)?.recallMonths;
  if (months) await recallAfter(tx, after, months, now);
  if (wasDone && !isDone) await withdrawAll(tx, { afterVisitId: after.id, endedAs: null });
  if (months || kind === "moved" || hasFallenThrough(before) !== hasFallenThrough(after)) {
    await meetOrders(tx, after);
  }
}
