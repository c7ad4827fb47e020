import { medicineFigures, type MedicineFigures, reportOf } from "@/lib/adherence/figures";
import { logOf } from "@/lib/adherence/log";
import { loadForLog } from "@/lib/adherence/server/report";
import type { DateRange } from "@/lib/dosing/regimen";
import { readEffectReports } from "@/lib/effects/server/read";
import { readSeries } from "@/lib/measurements/server/read";
import type { Actor } from "@/lib/platform/access/actor";
import { db } from "@/lib/platform/db/db";
import { breather } from "@/lib/platform/time/breather";
import { erasOf } from "../changes";
import type { ReportQuery } from "../schema";
import { beginPrinting } from "./begin";

/** One medicine at a time: years of all of them in one go would hold up every other request. */
async function figuresOfEach(
  patientId: string,
  medicationIds: string[],
  range: DateRange,
  now: number,
): Promise<(MedicineFigures | null)[]> {
  const breathe = breather();
  const each: (MedicineFigures | null)[] = [];
  for (const medicationId of medicationIds) {
    for (const regimen of await loadForLog(db(), patientId, { ...range, medicationId })) {
      await breathe();
      each.push(medicineFigures(logOf(regimen, range, now), range));
    }
  }
  return each;
}

export async function makeReport(
  actor: Actor,
  patientId: string,
  query: ReportQuery,
): Promise<Buffer> {
  const { printing, medications } = await beginPrinting(actor, patientId, query);
  const range = { from: query.from, to: query.to };
  const ids = medications.filter(({ versions }) => versions.length > 0).map(({ id }) => id);
  const figures = reportOf(await figuresOfEach(patientId, ids, range, printing.now), range);
  const effects = await readEffectReports(db(), patientId, range);
  const measurements = await readSeries(db(), patientId, range);
  const { zones } = printing.patient;
  const medicines = new Map(
    medications.map((one) => [one.id, { ...one, eras: erasOf(one.versions, zones) }]),
  );
  // The typesetting libraries load with the first PDF, and not with every list of routes.
  const { printReport } = await import("../pdf/report/report");
  return printReport({ figures, medicines, effects, measurements }, printing);
}
