import { ChartColumn, Printer } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Card } from "@/components/ui/card";
import { EmptyState, Loading } from "@/components/ui/states";
import type { Figures } from "@/lib/adherence/figures";
import { emptyTally } from "@/lib/adherence/tally";
import type { Medication } from "@/lib/medications/schema";
import { AsNeededUses, ByMedicine, type MedicineRow } from "./by-medicine";
import { CsvButton } from "./csv-button";
import { EachDay } from "./each-day";
import { HowComputed, Reasons } from "./explanations";
import { PeriodPlot, TimeOfDayPlot } from "./plots";
import { LeftOut, Summary } from "./summary";
import { useReport } from "./use-report";
import { useView, type View } from "./use-view";
import { Pager, ViewChoice } from "./view-controls";

interface BreakdownsProps {
  figures: Figures;
  rows: readonly MedicineRow[];
  view: View;
}

function Breakdowns({ figures, rows, view }: BreakdownsProps): ReactNode {
  const hasRate = figures.total.due > 0;
  return (
    <>
      {hasRate && <PeriodPlot figures={figures} unit={view.unit} />}
      {(view.medication || view.unit === "year") && <EachDay days={figures.days} />}
      {!view.medication && <ByMedicine rows={rows} view={view} />}
      {hasRate && <TimeOfDayPlot figures={figures} />}
      <Reasons reasons={figures.reasons} />
      <AsNeededUses rows={rows} />
    </>
  );
}

function Report({ medications }: { medications: readonly Medication[] }): ReactNode {
  const t = useTranslations();
  const view = useView();
  const report = useReport(view.range);
  const shown = view.medication ? [view.medication] : medications;
  const byId = new Map(report?.medicines.map((own) => [own.medicationId, own]));
  const rows = shown.flatMap((medication) => {
    const own = byId.get(medication.id);
    return own ? [{ ...own, medication }] : [];
  });
  const figures = view.medication ? byId.get(view.medication.id) : report;
  const total = figures?.total ?? emptyTally();

  return (
    <>
      <ViewChoice view={view} medications={medications} />
      <Card className="flex flex-col gap-3">
        <Pager view={view} medications={shown} />
        {report ? <Summary total={total} /> : <Loading label={t("common.loading")} />}
        <LeftOut total={total} />
      </Card>
      {figures && rows.length > 0 && <Breakdowns figures={figures} rows={rows} view={view} />}
      {report && (
        <div className="mt-2 flex flex-col gap-3">
          <HowComputed />
          <LinkButton href="/health/reports" variant="soft">
            <Printer aria-hidden size="1.2em" />
            {t("reports.report.title")}
          </LinkButton>
          <CsvButton {...view.range} medicationId={view.medication?.id} />
        </div>
      )}
    </>
  );
}

export default function AdherenceScreen(): ReactNode {
  const t = useTranslations("adherence");
  const medications = [...useRecord().medications.values()]
    .filter(({ versions }) => versions.length > 0)
    .sort((a, b) => a.name.localeCompare(b.name));
  return (
    <Screen title={t("title")} back="/health">
      {medications.length > 0 ? (
        <Report medications={medications} />
      ) : (
        <EmptyState icon={ChartColumn} title={t("empty.title")} text={t("empty.text")}>
          <LinkButton href="/medicines">{t("empty.action")}</LinkButton>
        </EmptyState>
      )}
    </Screen>
  );
}
