import type { DoseEvent } from "@/lib/dosing/schema";
import type { Tx } from "@/lib/platform/db/db";
import { ledgerOf } from "../ledger";
import { minuteOf, standingEntries } from "../movements";
import { minus } from "../packs";
import { readSources } from "./facts";

// The stored figure spares a list of medicines their ledgers. Each function here runs in the
// transaction of a change, after `beginChange`, so the figure is never behind.

/** Works the figure out from the whole ledger, and asks for a check of the warnings. */
export async function refigure(
  tx: Tx,
  { id, patientId, medicationId }: { id: string; patientId: string; medicationId: string },
): Promise<void> {
  const { entries, events } = await readSources(tx, patientId, medicationId);
  const times = standingEntries(entries).map(({ at }) => Date.parse(at));
  await tx.stockWatch.update({
    where: { stockId: id },
    data: {
      quantity: ledgerOf(entries, events)?.quantity ?? null,
      lastEntryAt: times.length > 0 ? new Date(Math.max(...times)) : null,
      checkAt: new Date(),
    },
  });
}

/** For a change to what is coming, such as a new schedule. With no medicine, for all of them. */
export async function recheckStock(
  tx: Tx,
  patientId: string,
  medicationId?: string,
): Promise<void> {
  const where = { stock: { patientId, medicationId } };
  await tx.stockWatch.updateMany({ where, data: { checkAt: new Date() } });
}

/** Whether an event is no more than one further dose at the ledger's end. */
async function isPlainDose(tx: Tx, event: DoseEvent, lastEntryAt: Date): Promise<boolean> {
  const { action, replaces, doseId, at } = event;
  if (action !== "taken" || replaces) return false;
  if (minuteOf(Date.parse(at)) < minuteOf(lastEntryAt.getTime())) return false;
  return !doseId || (await tx.doseEvent.count({ where: { doseId, action } })) === 1;
}

/** Keeps the figure in step with a dose event that has just been stored. */
export async function followDose(tx: Tx, patientId: string, event: DoseEvent): Promise<void> {
  const { medicationId, action, replaces } = event;
  if ((action === "snoozed" || action === "skipped") && !replaces) return;
  const watch = await tx.stockWatch.findFirst({ where: { stock: { patientId, medicationId } } });
  if (!watch?.quantity || !watch.lastEntryAt) return;

  const { stockId, checkBelow } = watch;
  if (!(await isPlainDose(tx, event, watch.lastEntryAt))) {
    return refigure(tx, { id: stockId, patientId, medicationId });
  }
  const quantity = Math.max(0, minus(watch.quantity.toNumber(), event.quantity ?? 0));
  const checkAt = checkBelow?.gte(quantity) ? new Date() : undefined;
  await tx.stockWatch.update({ where: { stockId }, data: { quantity, checkAt } });
}
