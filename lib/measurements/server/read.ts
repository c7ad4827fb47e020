import type { DateRange } from "@/lib/dosing/regimen";
import { daysWhere } from "@/lib/dosing/server/days";
import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { db, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, parseCursor, toPage } from "@/lib/platform/http/page";
import { type Series, seriesOf } from "../plan";
import type { Measurement, MeasurementsQuery, Plan } from "../schema";
import { readZones, toMeasurement, toPlan } from "./rows";

export async function listMeasurements(
  actor: Actor,
  patientId: string,
  { cursor, limit, type, ...range }: MeasurementsQuery,
): Promise<Page<Measurement>> {
  await authorize(actor, "measurements:read", patientId);
  const at = daysWhere(await readZones(db(), patientId), range);
  const rows = await db().measurement.findMany({
    where: { patientId, type, at, removed: false, id: { gt: parseCursor(uuid, cursor) } },
    orderBy: { id: "asc" },
    take: limit + 1,
  });
  return toPage(rows.map(toMeasurement), limit, ({ id }) => id);
}

async function readPlans(tx: Tx, patientId: string): Promise<Plan[]> {
  const orderBy = { type: "asc" } as const;
  return (await tx.measurementPlan.findMany({ where: { patientId }, orderBy })).map(toPlan);
}

export async function listPlans(actor: Actor, patientId: string): Promise<Page<Plan>> {
  await authorize(actor, "measurements:read", patientId);
  return { items: await readPlans(db(), patientId), next: null };
}

/** The types that are on and have readings on some days. The caller has authorized. */
export async function readSeries(tx: Tx, patientId: string, range: DateRange): Promise<Series[]> {
  const at = daysWhere(await readZones(tx, patientId), range);
  const rows = await tx.measurement.findMany({ where: { patientId, at, removed: false } });
  const all = seriesOf(patientId, await readPlans(tx, patientId), rows.map(toMeasurement));
  return all.filter(({ plan, readings }) => plan.isOn && readings.length > 0);
}
