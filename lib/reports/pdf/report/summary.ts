import type { Tally } from "@/lib/adherence/schema";
import { RESULTS } from "@/lib/adherence/vocabulary";
import { worstOf } from "@/lib/effects/vocabulary";
import { beside, COLOURS, gap, stack, type Strip, type Text } from "@/lib/platform/pdf/style";
import type { Sheet } from "../frame";
import type { Words } from "../words";
import { drawBar, fillBox } from "./bars";
import type { ReportFacts } from "./facts";
import { rateWords } from "./tallies";

const PADDING = 14;
const RATE_WIDTH = 160;

async function breakdown({ doc, words }: Sheet, total: Tally, width: number): Promise<Strip> {
  const each = width / RESULTS.length;
  const counts: [Strip, number][] = [];
  for (const result of RESULTS) {
    const count = await doc.type.label({ text: words.number(total[result]), size: 15, bold: true });
    const name = await doc.type.label({ text: words.t(`adherence.marks.${result}`), size: 9 });
    const draw = (x: number, y: number): void => {
      count.draw(x, y);
      fillBox(doc.pdf, result, { x, y: y + count.height + 2, width: 8, height: 8 });
      name.draw(x + 12, y + count.height);
    };
    counts.push([{ height: count.height + name.height, draw }, each]);
  }
  const bar: Strip = {
    height: 16,
    draw: (x, y) => drawBar(doc.pdf, total, { x, y, width, height: 16 }),
  };
  return stack([gap(4), bar, gap(6), beside(counts)]);
}

async function figures(sheet: Sheet, total: Tally, width: number): Promise<Strip> {
  const { doc, words } = sheet;
  if (total.due === 0) {
    return doc.type.block([{ text: words.t("reports.report.nothing"), bold: true }], width);
  }
  const rate = { text: rateWords(total, words), size: 34, bold: true, colour: COLOURS.brand };
  const taken = { text: words.t("adherence.takenOf", total) };
  return beside([
    [await doc.type.block([rate, taken], RATE_WIDTH - 8), RATE_WIDTH],
    [await breakdown(sheet, total, width - RATE_WIDTH), width - RATE_WIDTH],
  ]);
}

/** With many medicines their own section lies pages further on, and must not be overlooked. */
function effectsLine({ effects }: ReportFacts, { t }: Words): Text[] {
  if (effects.length === 0) return [];
  const severity = t(`effects.severity.${worstOf(effects.flatMap((report) => report.effects))}`);
  const text = t("reports.report.effects.summary", { count: effects.length, severity });
  return [{ text, bold: true }];
}

/** The rate, what it is made of, and what was left out of it. */
export async function addSummary(sheet: Sheet, facts: ReportFacts): Promise<void> {
  const { doc, words } = sheet;
  const { total } = facts.figures;
  const { t } = words;
  const { suspended, takenWhileSuspended: taken, beforeEntry, pending } = total;
  const width = doc.width - 2 * PADDING;
  const notes = [
    t("reports.report.selfReported"),
    suspended && t("adherence.leftOut.suspended", { count: suspended, taken }),
    beforeEntry && t("adherence.leftOut.beforeEntry", { count: beforeEntry }),
    pending && t("reports.report.pending", { count: pending }),
  ].flatMap((text) => (text ? [{ text, size: 8.5, colour: COLOURS.muted }] : []));
  const below = await doc.type.block([...effectsLine(facts, words), ...notes], width);
  const content = stack([await figures(sheet, total, width), gap(8), below]);
  const height = content.height + 2 * PADDING - 4;
  doc.space(16);
  doc.add({
    height,
    draw(x, y) {
      doc.pdf.roundedRect(x, y, doc.width, height, 8).fill(COLOURS.wash);
      content.draw(x + PADDING, y + PADDING - 4);
    },
  });
}
