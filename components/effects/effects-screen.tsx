import { NotebookPen } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { navigate, useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState, Loading } from "@/components/ui/states";
import { isFreshAndSevere } from "@/lib/effects/recent";
import { MINUTE } from "@/lib/platform/time/zone";
import { ChecklistEditor } from "./checklist-editor";
import { EffectsMonth } from "./effects-month";
import { MedicineSelect } from "./medicine-select";
import { ReportLink } from "./report-link";
import { SevereNotice } from "./severity";
import { useReports } from "./use-reports";

function show(medicationId: string): void {
  const query = medicationId && `?medicine=${medicationId}`;
  navigate(`/health/side-effects${query}`, { replace: true });
}

/** The calendar of all reports, or of one medicine's, and then with its checklist. */
export default function EffectsScreen(): ReactNode {
  const t = useTranslations();
  const now = useNow(MINUTE);
  const medication = useRecord().medications.get(useQuery("medicine") ?? "");
  const all = useReports();
  const reports = all?.filter((report) => !medication || report.medicationId === medication.id);

  return (
    <Screen title={t("effects.title")} back="/health">
      {reports?.some((report) => isFreshAndSevere(report, now)) && <SevereNotice />}
      <ReportLink medicationId={medication?.id} />
      <MedicineSelect
        label={t("effects.show")}
        none={t("effects.allMedicines")}
        value={medication?.id ?? ""}
        also={all?.map((report) => report.medicationId)}
        onChange={show}
      />
      {!reports && <Loading label={t("common.loading")} />}
      {reports?.length === 0 && (
        <EmptyState icon={NotebookPen} title={t("effects.none")} text={t("effects.noneText")} />
      )}
      {reports && reports.length > 0 && <EffectsMonth reports={reports} />}
      {medication && <ChecklistEditor key={medication.id} medication={medication} />}
      <p className="mt-2 text-sm text-muted">{t("effects.noCause")}</p>
    </Screen>
  );
}
