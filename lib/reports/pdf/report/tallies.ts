import type { Tally } from "@/lib/adherence/schema";
import { percentTaken } from "@/lib/adherence/tally";
import { RESULTS } from "@/lib/adherence/vocabulary";
import { COLOURS, type Text } from "@/lib/platform/pdf/style";
import { addTable, type Cell, type Column } from "@/lib/platform/pdf/table";
import { lastRulesIn } from "../../changes";
import type { Sheet } from "../frame";
import { titleOf, type Words } from "../words";
import { drawBar } from "./bars";
import type { ReportFacts } from "./facts";

export function aside(text: string): Text {
  return { text, size: 8.5, colour: COLOURS.muted };
}

export function rateWords(tally: Tally, { t }: Words): string {
  const percent = percentTaken(tally);
  return percent === null ? "–" : t("adherence.percent", { percent });
}

/** A table with a bar, the rate and the counts for each row. */
export function addTallies(sheet: Sheet, title: string, rows: [Cell, Tally][]): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  const counted = [
    t("adherence.columns.taken"),
    t("reports.report.due"),
    ...RESULTS.map((result) => t(`adherence.marks.${result}`)),
  ].map((name): Column => ({ title: name, share: 1, align: "right" }));
  return addTable(doc, {
    titleSize: 7.5,
    columns: [{ title, share: 3.4 }, { title: "", share: 1.5 }, ...counted],
    rows: rows.map(([name, tally]) => [
      name,
      (width) => ({
        height: 12,
        draw: (x, y) => drawBar(doc.pdf, tally, { x, y: y + 2.5, width, height: 8 }),
      }),
      { text: rateWords(tally, words), bold: true },
      ...[tally.due, ...RESULTS.map((result) => tally[result])].map((count) => words.number(count)),
    ]),
  });
}

export async function addByMedicine(sheet: Sheet, facts: ReportFacts): Promise<void> {
  const { doc, words } = sheet;
  const { range, medicines } = facts.figures;
  const rows = medicines.flatMap(({ medicationId, total }): [Cell, Tally][] => {
    const medicine = facts.medicines.get(medicationId);
    if (!medicine || total.due + total.suspended + total.beforeEntry + total.pending === 0)
      return [];
    const rules = lastRulesIn(medicine.eras, range);
    const schedule = rules.length > 0 ? [aside(words.rules(rules, medicine.unit))] : [];
    return [[[{ text: titleOf(medicine), bold: true }, ...schedule], total]];
  });
  if (rows.length === 0) return;
  await doc.heading(words.t("adherence.byMedicine"));
  await addTallies(sheet, words.t("reports.pdf.medicine"), rows);
}

export async function addByTimeOfDay(sheet: Sheet, { figures }: ReportFacts): Promise<void> {
  const { t } = sheet.words;
  const rows = figures.timesOfDay
    .filter(({ due }) => due > 0)
    .map((tally): [Cell, Tally] => {
      const { part } = tally;
      return [`${t(`today.parts.${part}`)}, ${t(`reports.report.hours.${part}`)}`, tally];
    });
  if (rows.length === 0) return;
  await sheet.doc.heading(t("adherence.byTime"));
  await addTallies(sheet, t("adherence.columns.time"), rows);
}
