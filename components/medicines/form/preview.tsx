import { useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { DosesPreview } from "@/components/schedule/schedule-preview";
import { ScheduleSummary } from "@/components/schedule/schedule-summary";
import { CARD_CLASS } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { expandSchedule } from "@/lib/dosing/expand";
import type { Regimen } from "@/lib/dosing/regimen";
import type { Schedule } from "@/lib/dosing/schema";
import { zoneAt } from "@/lib/dosing/zones";
import { regimenOf } from "@/lib/medications/change";
import { previewMedication } from "@/lib/medications/form/requests";
import { hasOverlap } from "@/lib/medications/form/sense";
import { standingOf } from "@/lib/medications/form/standing";
import type { Medication } from "@/lib/medications/schema";
import { useForm } from "./form-context";

export interface Outcome {
  schedule: Schedule;
  medication: Medication;
  regimen: Regimen;
}

/** What saving now would come to. Null while the schedule has a fault. */
export function useOutcome(): Outcome | null {
  const form = useForm();
  return useMemo(() => {
    const { schedule, details } = form.reading;
    if (!schedule) return null;
    const medication = previewMedication(form, { schedule, details }, form.context);
    return { schedule, medication, regimen: regimenOf(medication, form.context) };
  }, [form]);
}

export function Preview({ outcome }: { outcome: Outcome }): ReactNode {
  const t = useTranslations("medicineForm.preview");
  const { today, patient } = useRecord();
  const { base, details, context } = useForm();
  const { schedule, medication, regimen } = outcome;
  const isLateStart =
    !base &&
    schedule.start === today &&
    expandSchedule(schedule, zoneAt(patient.zones, context.now), { from: today, to: today }).some(
      ({ dueAt }) => dueAt < context.now,
    );
  const countsDays = schedule.phases.some((phase) => phase.days);

  return (
    <section aria-label={t("title")} className={`${CARD_CLASS} flex flex-col gap-3 p-4`}>
      <ScheduleSummary schedule={schedule} unit={details.unit} />
      <DosesPreview regimen={regimen} unit={details.unit} />
      {isLateStart && (
        <p className="text-sm text-muted">{t(countsDays ? "lateStartCounts" : "lateStart")}</p>
      )}
      {hasOverlap(schedule, today) && <Notice tone="warn" title={t("overlap")} />}
      {standingOf(medication, regimen, context.now) === "finished" && (
        <Notice tone="warn" title={t("over")} />
      )}
    </section>
  );
}
