import { groupDays, weekStartOf } from "@/lib/adherence/periods";
import type { Period } from "@/lib/adherence/schema";
import { percentTaken } from "@/lib/adherence/tally";
import { sentence } from "@/lib/dosing/schedule-words";
import { beside, COLOURS, gap, type Strip } from "@/lib/platform/pdf/style";
import type { Sheet } from "../frame";
import type { Words } from "../words";
import { drawBar } from "./bars";
import type { ReportFacts } from "./facts";
import { barLegend } from "./legend";
import { addTallies } from "./tallies";

type Unit = "day" | "week" | "month";

const BAR_HEIGHT = 80;
const WIDEST_BAR = 40;
const NAME_WIDTH = 44;

function unitFor(days: number): Unit {
  if (days <= 14) return "day";
  return days <= 126 ? "week" : "month";
}

function axisName({ from }: Period, unit: Unit, words: Words): string {
  if (unit !== "month") return words.date(from, "day");
  return `${words.date(from, "monthShort")}\n${from.slice(0, 4)}`;
}

async function plot({ doc, words }: Sheet, periods: Period[], unit: Unit): Promise<Strip> {
  const slot = doc.width / periods.length;
  const width = Math.min(WIDEST_BAR, slot * 0.72);
  const namedEvery = Math.ceil((unit === "month" ? 24 : NAME_WIDTH) / slot);
  const size = slot < 20 ? 6.5 : 8.5;
  const columns: [Strip, number][] = [];
  for (const [index, period] of periods.entries()) {
    const percent = String(percentTaken(period) ?? "–");
    const rate = await doc.type.label({ text: percent, size, bold: true });
    const text = index % namedEvery === 0 ? axisName(period, unit, words) : "";
    const look = { size: 7.5, colour: COLOURS.muted, align: "centre" } as const;
    const name = await doc.type.block([{ text, ...look }], NAME_WIDTH + 8);
    const draw = (x: number, y: number): void => {
      const [middle, top] = [x + slot / 2, y + rate.height + 1];
      rate.draw(middle - rate.width / 2, y);
      drawBar(doc.pdf, period, { x: middle - width / 2, y: top, width, height: BAR_HEIGHT }, true);
      doc.rule(x, top + BAR_HEIGHT, slot, COLOURS.muted);
      name.draw(middle - NAME_WIDTH / 2 - 4, top + BAR_HEIGHT + 3);
    };
    columns.push([{ height: rate.height + BAR_HEIGHT + name.height + 4, draw }, slot]);
  }
  return beside(columns);
}

/** A plot by day, week or month, whichever suits the range, and the table behind it. */
export async function addTrend(sheet: Sheet, { figures }: ReportFacts): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  if (figures.total.due === 0 || figures.days.length === 1) return;
  const unit = unitFor(figures.days.length);
  const periods = groupDays(figures.days, unit, weekStartOf(words.locale));
  await doc.heading(t(`reports.report.trend.${unit}`), t("reports.report.trend.lead"));
  doc.keepWithNext(await barLegend(sheet), gap(2));
  doc.add(await plot(sheet, periods, unit));
  doc.space(10);
  const nameOf = (period: Period): string =>
    unit === "month" ? sentence(words.date(period.from, "month")) : words.range(period, "day");
  await addTallies(
    sheet,
    t("reports.pdf.period"),
    periods.filter(({ due }) => due > 0).map((period) => [nameOf(period), period]),
  );
}
