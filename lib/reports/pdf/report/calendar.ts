import { datesIn, periodAround, weekStartOf } from "@/lib/adherence/periods";
import type { Period } from "@/lib/adherence/schema";
import { markOf } from "@/lib/adherence/tally";
import { sentence } from "@/lib/dosing/schedule-words";
import { beside, COLOURS, gap, stack, type Strip } from "@/lib/platform/pdf/style";
import { addDays, dayNumber } from "@/lib/platform/time/days";
import type { Sheet } from "../frame";
import { symbolLegend } from "./legend";
import { drawSymbol } from "./symbols";

/** The days of a report by their date, and those on which a side effect was reported. */
interface Days {
  tallies: Map<string, Period>;
  withEffect: ReadonlySet<string>;
}

const GUTTER = 14;
/** From this width, a day has room for its counts. */
const ROOMY = 30;

export function monthsOf(days: readonly Period[]): string[] {
  return [...new Set(days.map(({ from }) => `${from.slice(0, 7)}-01`))];
}

async function dayCell({ doc }: Sheet, days: Days, date: string, width: number): Promise<Strip> {
  const day = days.tallies.get(date);
  const isRoomy = width >= ROOMY;
  const height = isRoomy ? 29 : 20;
  const colour = day ? COLOURS.muted : COLOURS.line;
  const text = String(Number(date.slice(8)));
  const number = await doc.type.label({ text, size: isRoomy ? 8 : 6, colour });
  const counts = isRoomy && day?.due ? `${day.taken}/${day.due}` : "";
  const taken = await doc.type.label({ text: counts, size: width > 50 ? 9.5 : 7, bold: true });
  function draw(x: number, y: number): void {
    doc.pdf.rect(x, y, width, height).lineWidth(0.5).stroke(COLOURS.line);
    number.draw(x + 2.5, y + 1);
    if (!day) return;
    const size = isRoomy ? 10 : 8;
    const symbol = { x: x + width - size / 2 - 3, y: y + height - size / 2 - 3, size };
    drawSymbol(doc.pdf, markOf(day), symbol);
    taken.draw(symbol.x - size / 2 - 2.5 - taken.width, symbol.y - taken.height / 2);
    const corner = isRoomy ? { x: symbol.x, y: y + 7 } : { x: x + 5.5, y: symbol.y + 1 };
    if (days.withEffect.has(date)) drawSymbol(doc.pdf, "effect", { ...corner, size: size * 0.7 });
  }
  return { height, draw };
}

async function monthGrid(sheet: Sheet, days: Days, first: string, width: number): Promise<Strip> {
  const { doc, words } = sheet;
  const each = width / 7;
  const week = periodAround(first, "week", weekStartOf(words.locale));
  const lead = dayNumber(first) - dayNumber(week.from);
  const names: [Strip, number][] = [];
  for (let index = 0; index < 7; index++) {
    const text = words.date(addDays(week.from, index), each > 50 ? "weekday" : "weekdayLetter");
    const name = { text, size: 7.5, colour: COLOURS.muted, align: "centre" } as const;
    names.push([await doc.type.block([name], each), each]);
  }
  const cells = Array.from({ length: lead }, (): [Strip, number] => [gap(0), each]);
  for (const date of datesIn(periodAround(first, "month"))) {
    cells.push([await dayCell(sheet, days, date, each), each]);
  }
  const weeks = Array.from({ length: Math.ceil(cells.length / 7) }, (_, week) =>
    beside(cells.slice(week * 7, week * 7 + 7)),
  );
  const title = await doc.type.label({ text: sentence(words.date(first, "month")), bold: true });
  return stack([title, beside(names), gap(1), ...weeks]);
}

/** Every day of the range, for all medicines together. */
export async function addCalendar(
  sheet: Sheet,
  tallies: readonly Period[],
  withEffect: ReadonlySet<string>,
): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  const days = { tallies: new Map(tallies.map((day) => [day.from, day])), withEffect };
  const months = monthsOf(tallies);
  const across = months.length > 4 ? 3 : Math.min(2, months.length);
  const width = (doc.width - GUTTER * (across - 1)) / across;
  const counts = width / 7 >= ROOMY ? ` ${t("reports.report.calendar.counts")}` : "";
  const used = new Set([...tallies.map(markOf), withEffect.size > 0 ? "effect" : ""]);
  const legend = await symbolLegend(sheet, used);
  await doc.heading(t("reports.report.calendar.title"), t("adherence.how.day") + counts);
  doc.keepWithNext(legend);

  for (let index = 0; index < months.length; index += across) {
    const grids: [Strip, number][] = [];
    for (const first of months.slice(index, index + across)) {
      grids.push([await monthGrid(sheet, days, first, width), width + GUTTER]);
    }
    const row = beside(grids);
    if (index > 0) doc.space(10);
    if (index > 0 && row.height > doc.room) doc.keepWithNext(legend);
    doc.add(row);
  }
}
