import type { ReasonCount } from "@/lib/adherence/schema";
import { addTable, type Row } from "@/lib/platform/pdf/table";
import { lastRulesIn } from "../../changes";
import type { Sheet } from "../frame";
import { titleOf, type Words } from "../words";
import type { ReportFacts } from "./facts";
import { aside } from "./tallies";

function reasonWords({ code, words: own }: ReasonCount, { t }: Words): string {
  return own ?? t(code === "none" ? "adherence.reasons.none" : `today.reasons.${code}`);
}

export async function addReasons({ doc, words }: Sheet, facts: ReportFacts): Promise<void> {
  const { t } = words;
  const rows = facts.figures.medicines.flatMap(({ medicationId, reasons }) => {
    const medicine = facts.medicines.get(medicationId);
    if (!medicine) return [];
    const name = { text: titleOf(medicine), bold: true };
    return reasons.map((reason) => [name, reasonWords(reason, words), words.number(reason.count)]);
  });
  if (rows.length === 0) return;
  await doc.heading(t("adherence.reasons.title"));
  await addTable(doc, {
    columns: [
      { title: t("reports.pdf.medicine"), share: 4 },
      { title: t("reports.report.reasons.reason"), share: 5 },
      { title: t("reports.report.reasons.doses"), share: 1, align: "right" },
    ],
    rows,
  });
}

/** That a medicine was at hand and never used is worth telling too. */
export async function addAsNeeded({ doc, words }: Sheet, facts: ReportFacts): Promise<void> {
  const { t } = words;
  const { range, medicines } = facts.figures;
  const uses = new Map(medicines.map((figures) => [figures.medicationId, figures.asNeededUse]));
  const rows = [...facts.medicines.values()].flatMap((medicine): Row[] => {
    const use = uses.get(medicine.id);
    const rules = lastRulesIn(medicine.eras, range).filter(({ kind }) => kind === "asNeeded");
    if (!use && rules.length === 0) return [];
    const schedule = rules.length > 0 ? [aside(words.rules(rules, medicine.unit))] : [];
    const name = [{ text: titleOf(medicine), bold: true }, ...schedule];
    if (!use) return [[name, t("reports.report.asNeeded.none")]];
    const amount = words.speech(medicine.unit).amount(use.quantity);
    const text = t("adherence.asNeeded.overLimit", { count: use.overLimit });
    const over = use.overLimit > 0 ? [{ text, bold: true }] : [];
    return [[name, [t("adherence.asNeeded.use", { ...use, amount }), ...over]]];
  });
  if (rows.length === 0) return;
  await doc.heading(t("adherence.asNeeded.title"), t("adherence.asNeeded.text"));
  await addTable(doc, {
    columns: [
      { title: t("reports.pdf.medicine"), share: 4 },
      { title: t("reports.report.asNeeded.use"), share: 6 },
    ],
    rows,
  });
}
