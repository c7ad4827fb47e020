import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { withStock } from "@/lib/stock/server/figures";
import type { Medication } from "../schema";
import { toMedication, WHOLE } from "./rows";

/** The caller has authorized. */
export async function readMedication(tx: Tx, patientId: string, id: string): Promise<Medication> {
  const row = await tx.medication.findFirst({ where: { patientId, id }, include: WHOLE });
  const [medication] = await withStock(tx, patientId, row ? [toMedication(row)] : []);
  if (!medication) throw notFound("medicine");
  return medication;
}

export async function getMedication(
  actor: Actor,
  patientId: string,
  id: string,
): Promise<Medication> {
  await authorize(actor, "medications:read", patientId);
  return readMedication(db(), patientId, id);
}

export async function listMedications(
  actor: Actor,
  patientId: string,
  { cursor, limit, status }: PageQuery & { status?: Medication["status"] },
): Promise<Page<Medication>> {
  await authorize(actor, "medications:read", patientId);
  const rows = await db().medication.findMany({
    where: { patientId, status, id: { gt: parseCursor(uuid, cursor) } },
    include: WHOLE,
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  const medications = await withStock(db(), patientId, rows.map(toMedication));
  return toPage(medications, limit, (medication) => medication.id);
}
