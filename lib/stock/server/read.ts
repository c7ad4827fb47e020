import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db, snapshot, type Tx } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { outlookOf } from "../outlook";
import { type Stock, type StockEntry, stockSchema } from "../schema";
import { readFacts } from "./facts";
import { toEntry, WITH_MEDICATION } from "./rows";

const sequenceCursor = z
  .string()
  .regex(/^\d{1,9}$/)
  .transform(Number);

/** The caller has authorized. */
export async function readStock(tx: Tx, patientId: string, medicationId: string): Promise<Stock> {
  const now = Date.now();
  // Parsing leaves out the ledger, which the answer has no place for.
  return stockSchema.parse(outlookOf(await readFacts(tx, patientId, medicationId, now), now));
}

export async function getStock(actor: Actor, patientId: string, id: string): Promise<Stock> {
  await authorize(actor, "stock:read", patientId);
  return snapshot((tx) => readStock(tx, patientId, id));
}

export async function listStockEntries(
  actor: Actor,
  patientId: string,
  medicationId: string,
  { cursor, limit }: PageQuery,
): Promise<Page<StockEntry>> {
  await authorize(actor, "stock:read", patientId);
  const isKnown = await db().medication.count({ where: { patientId, id: medicationId } });
  if (!isKnown) throw notFound("medicine");
  const sequence = { gt: parseCursor(sequenceCursor, cursor) };
  const rows = await db().stockEntry.findMany({
    where: { stock: { patientId, medicationId }, sequence },
    include: WITH_MEDICATION,
    orderBy: { sequence: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toEntry), limit, (entry) => String(entry.sequence));
}
