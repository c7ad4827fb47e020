import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useDraft } from "@/components/record/use-draft";
import { useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { EmptyState } from "@/components/ui/states";
import { blankForm, formOf, type ReportForm } from "@/lib/effects/form";
import { ReportFields } from "./report-fields";
import { ReportLink } from "./report-link";
import { useReports } from "./use-reports";

function Form({ id, medicationId }: { id: string; medicationId: string }): ReactNode {
  const t = useTranslations("effects");
  const { patient, can } = useRecord();
  const reports = useReports();
  // It outlasts a visit to the Help screen.
  const draft = useDraft<ReportForm>(`effect-report:${patient.id}:${id || medicationId}`);
  if (!reports || draft.stored === undefined) return null;

  const report = reports.find((each) => each.id === id);
  const isGone = id !== "" && !report;
  if (isGone || !can("effects:report")) {
    return (
      <Screen title={t("title")} back="/health/side-effects">
        {isGone && <EmptyState icon={SearchX} title={t("form.gone")} />}
        <ReportLink medicationId={medicationId} />
      </Screen>
    );
  }
  return (
    <ReportFields
      report={report}
      start={draft.stored ?? (report ? formOf(report, patient.zones) : blankForm(medicationId))}
      keep={(form) => (form ? draft.store(form) : draft.clear())}
    />
  );
}

/** A new report, or with `id` the correction of one. */
export default function ReportScreen(): ReactNode {
  const id = useQuery("id") ?? "";
  const medicationId = useQuery("medicine") ?? "";
  return <Form key={id + medicationId} {...{ id, medicationId }} />;
}
