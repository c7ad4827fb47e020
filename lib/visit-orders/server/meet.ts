import type { Tx } from "@/lib/platform/db/db";
import { matchOrders } from "../rules";
import { writeOrder } from "./rows";

export interface Need {
  patientId: string;
  serviceId: string;
}

export const FALLEN_THROUGH = ["cancelled", "declined", "noShow"] as const;

/** Ties orders to the visits that meet them, and opens those whose visit has fallen through. */
export async function meetOrders(tx: Tx, { patientId, serviceId }: Need): Promise<void> {
  const orders = await tx.visitOrder.findMany({
    where: { patientId, serviceId, endedAs: null },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  if (orders.length === 0) return;
  const visits = await tx.appointment.findMany({
    where: { patientId, serviceId, status: { notIn: [...FALLEN_THROUGH] } },
    select: { id: true, start: true, bookedAt: true },
    orderBy: { start: "asc" },
  });
  const matches = matchOrders(
    orders.map((row) => ({ ...row, meetsFrom: +row.meetsFrom, createdAt: +row.createdAt })),
    visits.map((row) => ({ ...row, start: +row.start, bookedAt: +row.bookedAt })),
  );
  for (const order of orders) {
    const appointmentId = matches.get(order.id) ?? null;
    if (appointmentId !== order.appointmentId) await writeOrder(tx, order, { appointmentId });
  }
}

/**
 * Whether a clinician has asked for this visit. It then needs no approval, and the patient can
 * place it even where only staff book the service. `appointmentId` is null for a new visit.
 */
export async function isOrdered(
  tx: Tx,
  { start, ...visit }: Need & { start: string; appointmentId: string | null },
): Promise<boolean> {
  const standing = { endedAs: null, afterVisitId: null, meetsFrom: { lte: new Date(start) } };
  return (await tx.visitOrder.count({ where: { ...visit, ...standing } })) > 0;
}
