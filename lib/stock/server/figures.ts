import { loadRegimens } from "@/lib/dosing/server/regimens";
import type { Tx } from "@/lib/platform/db/db";
import { runsOutOn } from "../forecast";
import type { StockFigure } from "../schema";
import { forecastRange } from "./facts";

/** Gives some of a patient's medicines their figures, in a fixed number of queries and no ledger. */
export async function withStock<T extends { id: string; stock: StockFigure | null }>(
  tx: Tx,
  patientId: string,
  medications: T[],
  now: number = Date.now(),
): Promise<T[]> {
  if (medications.length === 0) return medications;
  const medicationId = { in: medications.map(({ id }) => id) };
  const rows = await tx.stock.findMany({
    where: { patientId, medicationId, watch: { quantity: { not: null } } },
    select: { medicationId: true, watch: { select: { quantity: true } } },
  });
  if (rows.length === 0) return medications;

  const quantities = new Map(rows.map((row) => [row.medicationId, Number(row.watch?.quantity)]));
  const search = { patientIds: [patientId], medicationIds: [...quantities.keys()] };
  const figures = new Map<string, StockFigure>();
  for (const regimen of await loadRegimens(tx, { ...search, range: forecastRange(now) })) {
    const quantity = quantities.get(regimen.medicationId) ?? 0;
    figures.set(regimen.medicationId, { quantity, runsOutOn: runsOutOn(regimen, quantity, now) });
  }
  return medications.map((each) => ({ ...each, stock: figures.get(each.id) ?? null }));
}
