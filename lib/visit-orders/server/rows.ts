import { unsealOptional } from "@/lib/platform/crypto/seal";
import { beginChange } from "@/lib/platform/db/changes";
import type { Collection } from "@/lib/platform/db/collection";
import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { type VisitOrder, visitOrderSchema } from "../schema";

const NAME = { select: { name: true } } as const;

export const WITH_NAMES = {
  service: NAME,
  orderedBy: NAME,
  practitioner: NAME,
} as const;

export const OPEN = { endedAs: null, appointmentId: null } as const;

export type OrderRow = Prisma.VisitOrderGetPayload<object>;

export function toOrder(
  row: Prisma.VisitOrderGetPayload<{ include: typeof WITH_NAMES }>,
): VisitOrder {
  const { id, kind, serviceId, practitionerId, appointmentId } = row;
  return {
    ...{ id, kind, serviceId, practitionerId, appointmentId },
    state: row.endedAs ?? (appointmentId ? "booked" : "open"),
    service: row.service.name,
    practitioner: row.practitioner?.name ?? null,
    orderedBy: row.orderedBy?.name ?? null,
    isAutomatic: row.afterVisitId !== null,
    dueOn: fromDateColumn(row.dueOn),
    meetsFrom: row.meetsFrom.toISOString(),
    note: unsealOptional(row.sealedNote),
    createdAt: row.createdAt.toISOString(),
  };
}

export async function readOrder(tx: Tx, id: string): Promise<VisitOrder> {
  return toOrder(await tx.visitOrder.findUniqueOrThrow({ where: { id }, include: WITH_NAMES }));
}

export async function writeOrder(
  tx: Tx,
  { id, patientId }: Pick<OrderRow, "id" | "patientId">,
  columns: Partial<OrderRow>,
): Promise<void> {
  const sequence = await beginChange(tx, patientId);
  await tx.visitOrder.update({ where: { id }, data: { ...columns, sequence } });
}

export async function zoneOfPatient(tx: Tx, patientId: string): Promise<string> {
  const orderBy = { sequence: "desc" } as const;
  return (await tx.zoneVersion.findFirstOrThrow({ where: { patientId }, orderBy })).timeZone;
}

export const visitOrders: Collection<VisitOrder> = {
  schema: visitOrderSchema,
  permission: "visitOrders:read",
  async read(tx, since) {
    const rows = await tx.visitOrder.findMany({ ...since, include: WITH_NAMES });
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toOrder(row) }));
  },
};
