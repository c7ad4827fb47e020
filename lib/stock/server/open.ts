import { beginChange } from "@/lib/platform/db/changes";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";

/** A medicine's stock, made if it has none yet. The caller holds the record's lock. */
export async function openStock(
  tx: Tx,
  patientId: string,
  medicationId: string,
): Promise<Prisma.StockGetPayload<object>> {
  const where = { patientId, id: medicationId };
  const medication = await tx.medication.findFirst({ where, select: { stock: true } });
  if (!medication) throw notFound("medicine");
  if (medication.stock) return medication.stock;
  const sequence = await beginChange(tx, patientId);
  return tx.stock.create({ data: { ...where, medicationId, sequence, watch: { create: {} } } });
}
