import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import type { EffectReport } from "@/lib/effects/schema";
import type { About } from "@/lib/effects/writes";

/** The reports about one medicine, or all of them, latest first. Undefined while they are read. */
export function useReports(medicationId?: string): EffectReport[] | undefined {
  const { medications } = useRecord();
  return useItems("effectReports")
    ?.filter((report) => !medicationId || report.medicationId === medicationId)
    .filter((report) => !report.medicationId || medications.has(report.medicationId))
    .sort((a, b) => Date.parse(b.at) - Date.parse(a.at));
}

/** How the list of unsent writes names a report. */
export function useAbout(): (report: Pick<EffectReport, "effects">) => About {
  const t = useTranslations("effects");
  const patientId = useRecord().patient.id;
  return ({ effects }) => {
    return { patientId, label: t("label", { names: effects.map(({ name }) => name).join(", ") }) };
  };
}
