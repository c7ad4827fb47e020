import { localDateAt } from "@/lib/dosing/zones";
import type { EffectReport } from "@/lib/effects/schema";
import { effectKey, SEVERITIES, type Severity, worstOf } from "@/lib/effects/vocabulary";
import { COLOURS } from "@/lib/platform/pdf/style";
import { addTable, type Content, type Row } from "@/lib/platform/pdf/table";
import { isolate } from "@/lib/platform/pdf/text/bidi";
import type { Printing, Sheet } from "../frame";
import { titleOf } from "../words";
import type { ReportFacts } from "./facts";
import { aside } from "./tallies";

interface Occurrence {
  name: string;
  severity: Severity;
  date: string;
}

/** The word, after one to three filled dots. */
function severityGauge({ doc, words }: Sheet, severity: Severity): Content {
  return async () => {
    const word = await doc.type.label({ text: words.t(`effects.severity.${severity}`) });
    function draw(x: number, y: number): void {
      for (const index of SEVERITIES.keys()) {
        const fill = index <= SEVERITIES.indexOf(severity) ? COLOURS.ink : COLOURS.paper;
        doc.pdf.circle(x + 3 + index * 8, y + 6.5, 2.7).lineWidth(0.6);
        doc.pdf.fillAndStroke(fill, COLOURS.ink);
      }
      word.draw(x + 28, y);
    }
    return { height: word.height, draw };
  };
}

/** One row for each side effect: the worst first, then the commonest. */
function overviewRows(sheet: Sheet, occurrences: Occurrence[]): Row[] {
  const groups = new Map<string, [Occurrence, ...Occurrence[]]>();
  for (const one of occurrences) {
    const group = groups.get(effectKey(one.name));
    if (group) group.push(one);
    else groups.set(effectKey(one.name), [one]);
  }
  const rank = (group: Occurrence[]): number => SEVERITIES.indexOf(worstOf(group));
  const sorted = [...groups.values()].sort((a, b) => rank(b) - rank(a) || b.length - a.length);
  return sorted.map((group) => {
    const [{ name, date: from }] = group;
    return [
      { text: name, bold: true },
      severityGauge(sheet, worstOf(group)),
      sheet.words.number(group.length),
      sheet.words.range({ from, to: group.at(-1)?.date ?? from }, "medium"),
    ];
  });
}

function reportRow({ words }: Sheet, report: EffectReport, facts: ReportFacts): Row {
  const { t } = words;
  const medicine = facts.medicines.get(report.medicationId ?? "");
  const effects = report.effects.map(({ name, severity }) => {
    const parts = { name: isolate(name), severity: t(`effects.severity.${severity}`) };
    return { text: t("reports.report.effects.item", parts), bold: severity === "severe" };
  });
  return [
    words.moment(Date.parse(report.at)),
    [...effects, ...(report.note ? [aside(report.note)] : [])],
    medicine ? titleOf(medicine) : aside(t("reports.report.effects.noMedicine")),
  ];
}

export async function addEffects(
  sheet: Sheet,
  facts: ReportFacts,
  { zones }: Printing["patient"],
): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  await doc.heading(
    t("reports.report.effects.title"),
    t(`reports.report.effects.${facts.effects.length > 0 ? "lead" : "none"}`),
  );
  if (facts.effects.length === 0) return doc.release();

  const occurrences = facts.effects.flatMap(({ at, effects }) =>
    effects.map((effect) => ({ ...effect, date: localDateAt(zones, Date.parse(at)) })),
  );
  const overview = overviewRows(sheet, occurrences);
  if (overview.length < occurrences.length) {
    const columns = [
      { title: t("reports.report.effects.effect"), share: 3 },
      { title: t("reports.report.effects.worst"), share: 2 },
      { title: t("reports.report.effects.reports"), share: 1 },
      { title: t("reports.report.effects.when"), share: 3.6 },
    ];
    await addTable(doc, { columns, rows: overview });
    doc.space(10);
  }
  await addTable(doc, {
    columns: [
      { title: t("reports.report.effects.when"), share: 2.5 },
      { title: t("reports.report.effects.withSeverity"), share: 4.3 },
      { title: words.t("reports.pdf.medicine"), share: 2.8 },
    ],
    rows: facts.effects.map((report) => reportRow(sheet, report, facts)),
  });
}
