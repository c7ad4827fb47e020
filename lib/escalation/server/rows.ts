import type { Collection } from "@/lib/platform/db/collection";
import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { type Alert, alertSchema } from "../schema";

export const WITH_CLAIMER = { claimedBy: { select: { id: true, name: true } } } as const;

export type AlertRow = Prisma.AlertGetPayload<object>;

export function toAlert(row: Prisma.AlertGetPayload<{ include: typeof WITH_CLAIMER }>): Alert {
  const { patientId: _, sequence: __, contactId: _contact, claimedById: _claimer, ...alert } = row;
  return {
    ...alert,
    raisedAt: row.raisedAt.toISOString(),
    dueAt: row.dueAt?.toISOString() ?? null,
    date: fromDateColumn(row.date),
    handOnAt: row.handOnAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
  };
}

/** The caller has authorized. */
export async function readAlert(tx: Tx, patientId: string, id: string): Promise<Alert> {
  const row = await tx.alert.findFirst({ where: { patientId, id }, include: WITH_CLAIMER });
  if (!row) throw notFound("alert");
  return toAlert(row);
}

export const alerts: Collection<Alert> = {
  schema: alertSchema,
  permission: "alerts:read",
  async read(tx, since) {
    const rows = await tx.alert.findMany({ ...since, include: WITH_CLAIMER });
    return rows.map((row) => ({ id: row.id, sequence: row.sequence, item: toAlert(row) }));
  },
};
