import { v7 as newId } from "uuid";
import { recordChange } from "@/lib/history/server/record";
import { notify, retract } from "@/lib/notifications/server/notify";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { toDateColumn } from "@/lib/platform/db/dates";
import { transaction, type Tx } from "@/lib/platform/db/db";
import { idInUse, invalid, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { makeEntry } from "../entry";
import type { NewStockEntry, StockEntry } from "../schema";
import { STOCK_LIMITS } from "../vocabulary";
import { openStock } from "./open";
import { toEntry, WITH_MEDICATION } from "./rows";
import { refigure } from "./watch";

async function findEntry(tx: Tx, id: string): Promise<StockEntry | null> {
  const row = await tx.stockEntry.findUnique({ where: { id }, include: WITH_MEDICATION });
  return row && toEntry(row);
}

async function requireUndone(tx: Tx, { replaces, medicationId }: StockEntry): Promise<StockEntry> {
  const undone = await findEntry(tx, replaces ?? "");
  if (undone?.medicationId === medicationId) return undone;
  throw invalid("replaces: Is not an earlier entry of this stock");
}

async function refuseTooMany(tx: Tx, stockId: string): Promise<void> {
  if ((await tx.stockEntry.count({ where: { stockId } })) < STOCK_LIMITS.entries) return;
  const detail = `A stock holds at most ${STOCK_LIMITS.entries} entries.`;
  throw new Problem(409, "tooManyStockEntries", detail);
}

/** Writes the history, and tells the carers who chose to hear of refills. */
async function announce(
  tx: Tx,
  actor: Actor,
  patientId: string,
  { entry, undone, why }: { entry: StockEntry; undone: StockEntry | null; why?: string },
): Promise<void> {
  const { id, kind, medicationId } = entry;
  const about = { patientId, medicationId, subjectId: id };
  const verbs = { refill: "refilled", count: "counted", undo: "undone" } as const;
  const verb = undone?.kind === "undo" ? "restored" : verbs[kind];
  const values = ({ quantity, expiresOn }: StockEntry): object => ({ quantity, expiresOn });
  const fields = undone ? { before: values(undone) } : { after: values(entry) };
  await recordChange(tx, actor, { ...about, ...fields, subject: "stock", verb, why });

  if (undone) await retract(tx, "refilled", [`refill:${undone.id}`]);
  if (kind !== "refill") return;
  const personId = authorIn(actor, patientId);
  const cause = { kind: "refilled", key: id, topic: `refill:${id}` } as const;
  await notify(tx, { ...about, ...cause, to: "carers", personId, except: personId });
}

/** Appends to a stock's ledger in the caller's transaction. The caller has authorized. */
export async function addStockEntry(
  tx: Tx,
  actor: Actor,
  patientId: string,
  medicationId: string,
  input: NewStockEntry,
): Promise<Made<StockEntry>> {
  const sequence = await beginChange(tx, patientId);
  const stock = await openStock(tx, patientId, medicationId);
  const id = input.id ?? newId();
  const stored = await findEntry(tx, id);
  if (stored && stored.medicationId !== medicationId) throw idInUse();
  if (stored) return new Made(stored, false);

  const entry = makeEntry({ ...input, id }, { medicationId, sequence, now: Date.now() });
  const undone = entry.kind === "undo" ? await requireUndone(tx, entry) : null;
  await refuseTooMany(tx, stock.id);
  const { medicationId: _, replaces: replacesId, expiresOn, ...columns } = entry;
  await tx.stockEntry.create({
    data: {
      ...columns,
      patientId,
      stockId: stock.id,
      replacesId,
      expiresOn: toDateColumn(expiresOn),
      recordedById: authorIn(actor, patientId),
    },
  });
  await refigure(tx, stock);
  await announce(tx, actor, patientId, { entry, undone, why: input.why });
  return new Made(entry);
}

/** Records a refill or a count, or undoes one. The same entry sent again changes nothing. */
export async function recordStockEntry(
  actor: Actor,
  patientId: string,
  medicationId: string,
  input: NewStockEntry,
): Promise<Made<StockEntry>> {
  await authorize(actor, "stock:keep", patientId);
  return transaction((tx) => addStockEntry(tx, actor, patientId, medicationId, input));
}
