import type { DateRange } from "@/lib/dosing/regimen";
import type { DoseEvent } from "@/lib/dosing/schema";
import { loadRegimens } from "@/lib/dosing/server/regimens";
import { toDoseEvent } from "@/lib/dosing/server/rows";
import type { Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import { addDays } from "@/lib/platform/time/days";
import { toIso } from "@/lib/platform/time/zone";
import type { StockFacts } from "../outlook";
import type { StockEntry } from "../schema";
import { DEFAULT_SETTINGS, FORECAST_LIMITS } from "../vocabulary";
import { toEntry, toSettings, WITH_MEDICATION } from "./rows";

/** The days whose answers a forecast needs. */
export function forecastRange(now: number): DateRange {
  const today = toIso(now).slice(0, 10);
  return { from: today, to: addDays(today, FORECAST_LIMITS.days) };
}

/** All that moves a medicine's stock. */
export async function readSources(
  tx: Tx,
  patientId: string,
  medicationId: string,
): Promise<{ entries: StockEntry[]; events: DoseEvent[] }> {
  const where = { stock: { patientId, medicationId } };
  const entries = await tx.stockEntry.findMany({ where, include: WITH_MEDICATION });
  const events = await tx.doseEvent.findMany({ where: { medicationId } });
  return { entries: entries.map(toEntry), events: events.map(toDoseEvent) };
}

/** One medicine's stock with its whole history. The caller has authorized. */
export async function readFacts(
  tx: Tx,
  patientId: string,
  medicationId: string,
  now: number,
): Promise<StockFacts> {
  const medication = await tx.medication.findFirst({
    where: { patientId, id: medicationId },
    select: { unit: true, stock: true },
  });
  const search = { patientIds: [patientId], medicationIds: [medicationId] };
  const [regimen] = await loadRegimens(tx, { ...search, range: forecastRange(now) });
  if (!medication || !regimen) throw notFound("medicine");

  const { entries, events } = await readSources(tx, patientId, medicationId);
  const settings = medication.stock ? toSettings(medication.stock) : DEFAULT_SETTINGS;
  return { unit: medication.unit, regimen: { ...regimen, events }, entries, settings };
}
