import { ChevronRight, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChartTable } from "@/components/charts/chart-table";
import { useWords } from "@/components/record/use-words";
import { Badge } from "@/components/ui/badge";
import { Card, RowList, Section } from "@/components/ui/card";
import type { MedicineFigures } from "@/lib/adherence/figures";
import type { AsNeededUse } from "@/lib/adherence/schema";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { DayAxis, DayLegend, DayStrip } from "./day-strip";
import { useFigureWords } from "./use-figure-words";
import type { View } from "./use-view";

export type MedicineRow = MedicineFigures & { medication: Medication };

interface RowsProps {
  rows: readonly MedicineRow[];
}

export function ByMedicine({ rows: all, view }: RowsProps & { view: View }): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const rows = all.filter(({ total }) => total.due + total.suspended + total.beforeEntry > 0);
  // A year does not fit one strip. Choosing the medicine shows it, a month to a row.
  const hasStrips = view.unit !== "year";
  if (!rows[0]) return null;

  function choose(id: string): void {
    view.show({ id });
    // The row goes away, so eyes and focus return to the figures at the top.
    document.querySelector("h1")?.focus();
    scrollTo(0, 0);
  }

  return (
    <Section title={t("byMedicine")}>
      <Card className="flex flex-col gap-3 pt-1">
        <ul className="divide-y divide-line">
          {rows.map(({ medication, total, days }) => (
            <li key={medication.id} className="py-2.5 last:pb-0">
              <button
                type="button"
                onClick={() => choose(medication.id)}
                className="mb-1.5 flex min-h-11 w-full items-center gap-2 rounded-xl text-left"
              >
                <span className="min-w-0 flex-1">
                  <span className="block leading-tight font-bold">{medicineTitle(medication)}</span>
                  <span className="block text-sm text-muted">
                    {total.due > 0 ? t("takenOf", total) : t("nothingDue")}
                  </span>
                </span>
                <span className="text-lg font-bold">{words.percent(total)}</span>
                <ChevronRight aria-hidden className="-mr-1 text-muted" />
              </button>
              {hasStrips && <DayStrip days={days} />}
              {hasStrips && <DayAxis days={days} />}
            </li>
          ))}
        </ul>
        {hasStrips && <DayLegend days={rows.flatMap(({ days }) => days)} />}
        <ChartTable
          title={t("byMedicine")}
          columns={words.columns(t("medicine"))}
          rows={() => rows.map((row) => words.row(medicineTitle(row.medication), row.total))}
        />
      </Card>
    </Section>
  );
}

export function AsNeededLine({ use, unit }: { use: AsNeededUse; unit: string }): ReactNode {
  const t = useTranslations("adherence.asNeeded");
  const amount = useWords().amount(use.quantity, unit);
  return (
    <>
      <p className="text-sm">{t("use", { doses: use.doses, days: use.days, amount })}</p>
      {use.overLimit > 0 && (
        <Badge tone="warn" icon={TriangleAlert}>
          {t("overLimit", { count: use.overLimit })}
        </Badge>
      )}
    </>
  );
}

export function AsNeededUses({ rows }: RowsProps): ReactNode {
  const t = useTranslations("adherence.asNeeded");
  if (!rows.some(({ asNeededUse }) => asNeededUse)) return null;
  return (
    <Section title={t("title")}>
      <p className="-mt-2 text-sm text-muted">{t("text")}</p>
      <RowList>
        {rows.map(
          ({ medication, asNeededUse }) =>
            asNeededUse && (
              <li key={medication.id} className="px-4 py-3">
                <p className="font-bold">{medicineTitle(medication)}</p>
                <AsNeededLine use={asNeededUse} unit={medication.unit} />
              </li>
            ),
        )}
      </RowList>
    </Section>
  );
}
