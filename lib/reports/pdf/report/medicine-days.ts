import type { Period } from "@/lib/adherence/schema";
import { markOf } from "@/lib/adherence/tally";
import { sentence } from "@/lib/dosing/schedule-words";
import { beside, type Strip } from "@/lib/platform/pdf/style";
import { addTable, type Content } from "@/lib/platform/pdf/table";
import type { Sheet } from "../frame";
import { titleOf } from "../words";
import { monthsOf } from "./calendar";
import type { ReportFacts } from "./facts";
import { symbolLegend } from "./legend";
import { drawSymbol } from "./symbols";

/** A longer range would take dozens of pages. */
const LONGEST_DAYS = 93;
const SLOTS = 31;

function dayNumbers({ doc, words }: Sheet, days: Period[]): Content {
  return async (width) => {
    const cells: [Strip, number][] = [];
    for (const { from } of days) {
      const texts = [words.date(from, "weekdayLetter"), String(Number(from.slice(8)))];
      const lines = texts.map((text, index) => {
        return { text, size: 6.5, bold: index === 1, align: "centre" as const };
      });
      cells.push([await doc.type.block(lines, width / SLOTS), width / SLOTS]);
    }
    return beside(cells);
  };
}

function symbols({ doc }: Sheet, days: Period[]): Content {
  return (width) => ({
    height: 11,
    draw(x, y) {
      for (const [index, day] of days.entries()) {
        const middle = x + ((index + 0.5) * width) / SLOTS;
        drawSymbol(doc.pdf, markOf(day), { x: middle, y: y + 5.5, size: 8 });
      }
    },
  });
}

/** The calendar once more, as on a ward's chart: a row for each medicine, a column for each day. */
export async function addMedicineDays(sheet: Sheet, facts: ReportFacts): Promise<void> {
  const { doc, words } = sheet;
  const { days, medicines } = facts.figures;
  if (days.length > LONGEST_DAYS || medicines.length < 2) return;
  await doc.heading(words.t("reports.report.calendar.byMedicine"));
  const used = new Set(medicines.flatMap((figures) => figures.days.map(markOf)));
  doc.keepWithNext(await symbolLegend(sheet, used));

  for (const first of monthsOf(days)) {
    const inMonth = ({ from }: Period): boolean => from.startsWith(first.slice(0, 7));
    const rows = medicines.flatMap(({ medicationId, days: all }) => {
      const [medicine, own] = [facts.medicines.get(medicationId), all.filter(inMonth)];
      if (!medicine || own.every((day) => markOf(day) === "none")) return [];
      return [[{ text: titleOf(medicine), size: 8.5 }, symbols(sheet, own)]];
    });
    if (rows.length === 0) continue;
    const columns = [
      { title: sentence(words.date(first, "month")), share: 1 },
      { title: dayNumbers(sheet, days.filter(inMonth)), share: 3.1 },
    ];
    await addTable(doc, { columns, rows, padding: 3 });
    doc.space(8);
  }
}
