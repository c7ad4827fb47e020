import { createTranslator } from "next-intl";
import type { DateRange } from "@/lib/dosing/regimen";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { localDateAt } from "@/lib/dosing/zones";
import { type Point, pointsOf, type Summary, summaryOf } from "@/lib/measurements/figures";
import type { Series } from "@/lib/measurements/plan";
import type { Plan } from "@/lib/measurements/schema";
import { hasTarget, isOutside } from "@/lib/measurements/target";
import { addsUp } from "@/lib/measurements/vocabulary";
import { type ReadingWords, readingWords } from "@/lib/measurements/words";
import { loadMessages } from "@/lib/platform/i18n/messages";
import { addTable, type Cell } from "@/lib/platform/pdf/table";
import type { Sheet } from "../frame";
import { plotReadings } from "./readings-plot";

/** A table holds the latest so many, side by side in two halves. */
const MOST_LISTED = 30;

type Zones = readonly ZoneVersion[];

function leadOf({ words }: Sheet, say: ReadingWords, plan: Plan, summary: Summary): string {
  const { t } = words;
  const { count, outside } = summary;
  const isDaily = addsUp(plan.type);
  const range = say.target(plan);
  const figures = (["lowest", "average", "highest"] as const).map(
    (name) => `${t(`measurements.summary.${name}`)}: ${say.reading(summary[name])}`,
  );
  const target = range && [
    `${t(isDaily ? "measurements.target.daily" : "measurements.target.line", { range })}.`,
    t(isDaily ? "measurements.summary.days" : "measurements.summary.readings", { count, outside }),
    t("measurements.report.legend"),
  ];
  const lines = [count > 1 && figures.join(" · "), target && target.join(" ")];
  return [...lines, count > MOST_LISTED && t("measurements.report.latest", { most: MOST_LISTED })]
    .filter(Boolean)
    .join("\n");
}

function cellsOf({ words }: Sheet, say: ReadingWords, zones: Zones, point?: Point): Cell[] {
  if (!point) return ["", ""];
  const { t } = words;
  const when = addsUp(point.type)
    ? words.date(localDateAt(zones, point.at), "medium")
    : words.moment(point.at);
  const bold = isOutside(point.verdict);
  const parts = [
    say.figure(point),
    point.meal && t(`measurements.meals.${point.meal}`),
    bold && point.verdict && t(`measurements.verdicts.${point.verdict}`),
  ];
  return [when, { text: parts.filter(Boolean).join(" · "), bold }];
}

/** Each type that was measured in the range: its figures, its plot, and the table behind that. */
export async function addMeasurements(
  sheet: Sheet,
  all: readonly Series[],
  zones: Zones,
  range: DateRange,
): Promise<void> {
  const { doc, words } = sheet;
  const { t, locale } = words;
  const messages = await loadMessages(locale);
  const say = readingWords(
    createTranslator({ locale, messages, namespace: "measurements" }),
    locale,
  );

  for (const series of all) {
    const { plan } = series;
    const points = pointsOf(series, zones, range);
    const summary = summaryOf(points);
    if (!summary) continue;
    const lead = leadOf(sheet, say, plan, summary);
    await doc.heading(t(`measurements.types.${plan.type}`), lead || undefined);
    if (points.length > 1 || hasTarget(plan)) {
      doc.add(await plotReadings(sheet, { plan, points, zones, range }));
      doc.space(8);
    }
    const listed = points.slice(-MOST_LISTED);
    const half = Math.ceil(listed.length / 2);
    const columns = [
      { title: t("measurements.plot.when"), share: 4 },
      { title: say.unit(plan.unit), share: 5 },
    ];
    const rows = listed.slice(0, half).map((point, index) => {
      return [point, listed[half + index]].flatMap((each) => cellsOf(sheet, say, zones, each));
    });
    const second = listed.length > 1 ? columns : columns.map((each) => ({ ...each, title: "" }));
    await addTable(doc, { columns: [...columns, ...second], rows, padding: 2.5 });
  }
}
