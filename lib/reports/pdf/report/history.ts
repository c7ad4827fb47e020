import type { Suspension } from "@/lib/dosing/schema";
import { addTable } from "@/lib/platform/pdf/table";
import { SUSPENSION_REASONS } from "@/lib/suspensions/vocabulary";
import { changesIn } from "../../changes";
import type { Sheet } from "../frame";
import { titleOf, type Words } from "../words";
import type { ReportFacts } from "./facts";
import { aside } from "./tallies";

function reasonWords({ reason }: Suspension, { t }: Words): string {
  const code = SUSPENSION_REASONS.find((known) => known === reason);
  if (code) return t(`adherence.suspension.reasons.${code}`);
  return reason ?? t("adherence.reasons.none");
}

export async function addSuspensions(sheet: Sheet, suspensions: Suspension[]): Promise<void> {
  const { doc, words } = sheet;
  const { t } = words;
  if (suspensions.length === 0) return;
  await doc.heading(t("reports.report.suspensions.title"), t("reports.report.suspensions.lead"));
  await addTable(doc, {
    columns: [
      { title: t("reports.report.suspensions.from"), share: 2.5 },
      { title: t("reports.report.suspensions.until"), share: 2.8 },
      { title: t("reports.report.reasons.reason"), share: 4.3 },
    ],
    rows: suspensions.map((one) => [
      words.moment(Date.parse(one.from)),
      one.until ? words.moment(Date.parse(one.until)) : t("reports.report.suspensions.open"),
      reasonWords(one, words),
    ]),
  });
}

export async function addChanges({ doc, words }: Sheet, facts: ReportFacts): Promise<void> {
  const { t } = words;
  const changes = [...facts.medicines.values()]
    .flatMap((medicine) =>
      changesIn(medicine.eras, facts.figures.range).map((change) => ({ ...change, medicine })),
    )
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
  const lead = changes.length === 0 ? t("reports.report.changes.none") : undefined;
  await doc.heading(t("reports.report.changes.title"), lead);
  if (changes.length === 0) return doc.release();
  await addTable(doc, {
    columns: [
      { title: t("reports.report.changes.date"), share: 2 },
      { title: t("reports.pdf.medicine"), share: 2.8 },
      { title: t("reports.report.changes.change"), share: 4.8 },
    ],
    rows: changes.map(({ date, medicine, kind, rules, before }) => {
      const what = t(`reports.report.changes.${kind}`);
      const schedule = before && words.rules(before, medicine.unit);
      return [
        words.date(date, "medium"),
        { text: titleOf(medicine), bold: true },
        [
          { text: what, bold: true },
          ...(rules ? [words.rules(rules, medicine.unit)] : []),
          ...(schedule ? [aside(t("reports.report.changes.before", { schedule }))] : []),
        ],
      ];
    }),
  });
}
