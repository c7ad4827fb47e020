import { refuseContested } from "@/lib/history/server/contest";
import { recordChange } from "@/lib/history/server/record";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange, isReplay } from "@/lib/platform/db/changes";
import { toDateColumn } from "@/lib/platform/db/dates";
import { transaction } from "@/lib/platform/db/db";
import { changedSettings } from "../entry";
import type { Stock, StockChange } from "../schema";
import { openStock } from "./open";
import { readStock } from "./read";
import { recheckStock } from "./watch";

/** Changes the fields that are named. */
export async function changeStock(
  actor: Actor,
  patientId: string,
  medicationId: string,
  change: StockChange,
): Promise<Stock> {
  await authorize(actor, "stock:keep", patientId);
  return transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const { id } = await openStock(tx, patientId, medicationId);
    const before = await readStock(tx, patientId, medicationId);
    if (await isReplay(tx, patientId, change.mutationId)) return before;
    const about = { patientId, subject: "stock", subjectId: id } as const;
    await refuseContested(tx, about, { current: before, wanted: change, seen: change.seen });

    const { prescriptionExpiresOn: date, ...settings } = changedSettings(change, Date.now());
    const prescriptionExpiresOn = date === undefined ? undefined : toDateColumn(date);
    const data = { ...settings, prescriptionExpiresOn, sequence };
    await tx.stock.update({ where: { id }, data });
    await recheckStock(tx, patientId, medicationId);

    const after = await readStock(tx, patientId, medicationId);
    await recordChange(tx, actor, { ...about, medicationId, verb: "changed", before, after });
    return after;
  });
}
