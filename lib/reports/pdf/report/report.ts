import { suspensionsDuring } from "@/lib/dosing/suspension";
import { LATE_MINUTES } from "@/lib/dosing/timing";
import { instantFor, localDateAt, zonesSince } from "@/lib/dosing/zones";
import { COLOURS } from "@/lib/platform/pdf/style";
import { addDays } from "@/lib/platform/time/days";
import { openSheet, type Printing, type Sheet } from "../frame";
import { wordsFor } from "../words";
import { addCalendar } from "./calendar";
import { addEffects } from "./effects";
import type { ReportFacts } from "./facts";
import { addChanges, addSuspensions } from "./history";
import { addMeasurements } from "./measurements";
import { addMedicineDays } from "./medicine-days";
import { addSummary } from "./summary";
import { addByMedicine, addByTimeOfDay } from "./tallies";
import { addTrend } from "./trend";
import { addAsNeeded, addReasons } from "./use";

const METHOD = ["log", "rate", "late", "missed", "leftOut", "beforeEntry"] as const;

async function addMethod({ doc, words: { t } }: Sheet): Promise<void> {
  await doc.heading(t("adherence.how.title"));
  for (const key of METHOD) {
    const text = t(`adherence.how.${key}`, { minutes: LATE_MINUTES });
    doc.add(await doc.type.block([{ text, size: 8.5, colour: COLOURS.muted }], doc.width));
    doc.space(3);
  }
}

/** The report for the doctor. What a short visit needs comes first. */
export async function printReport(facts: ReportFacts, printing: Printing): Promise<Buffer> {
  const { patient, locale } = printing;
  const { zones } = patient;
  const { range, days } = facts.figures;
  const words = await wordsFor(locale, zones);
  const { t } = words;
  const first = instantFor(zones, range.from, "00:00");
  const last = instantFor(zones, addDays(range.to, 1), "00:00") - 1;
  const zoneNames = zonesSince(zones, first)
    .filter(({ effectiveFrom }, index) => index === 0 || Date.parse(effectiveFrom) <= last)
    .map(({ timeZone }) => timeZone.replaceAll("_", " "));
  const about = words.range(range, "medium");
  const sheet = await openSheet(printing, words, {
    ...{ title: t("reports.report.title"), size: 9.5, about },
    facts: [
      [t("reports.pdf.period"), about],
      [t("reports.pdf.zone"), [...new Set(zoneNames)].join(", ")],
    ],
  });
  const withEffect = new Set(facts.effects.map(({ at }) => localDateAt(zones, Date.parse(at))));

  await addSummary(sheet, facts);
  await addByMedicine(sheet, facts);
  await addAsNeeded(sheet, facts);
  await addByTimeOfDay(sheet, facts);
  await addTrend(sheet, facts);
  await addCalendar(sheet, days, withEffect);
  await addMedicineDays(sheet, facts);
  await addEffects(sheet, facts, patient);
  await addReasons(sheet, facts);
  await addSuspensions(sheet, suspensionsDuring(patient.suspensions, first, last));
  await addMeasurements(sheet, facts.measurements, zones, range);
  await addChanges(sheet, facts);
  await addMethod(sheet);
  return sheet.doc.finish();
}
