import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SeverityBadge } from "@/components/effects/severity";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import type { EffectReport } from "@/lib/effects/schema";
import { medicineTitle } from "@/lib/medications/words";

type Reported = Pick<EffectReport, "medicationId" | "effects" | "note">;

/** A managed patient's report is a request, of the same id, until it is approved. */
function useReported(reportId: string): Reported | undefined {
  const report = useItems("effectReports")?.find(({ id }) => id === reportId);
  const request = useItems("requests")?.find(({ id }) => id === reportId);
  if (report || request?.wish.kind !== "sideEffect") return report;
  const { effect: name, severity } = request.wish;
  return {
    medicationId: request.medicationId,
    effects: [{ name, severity }],
    note: request.message,
  };
}

/** What a side effect's alert is about. */
export function ReportedEffects({ reportId }: { reportId: string }): ReactNode {
  const t = useTranslations("alerts");
  const { medications } = useRecord();
  const reported = useReported(reportId);
  if (!reported) return null;
  const medication = medications.get(reported.medicationId ?? "");
  return (
    <div className="flex flex-col gap-1.5">
      {reported.effects.map(({ name, severity }) => (
        <p key={name} className="flex flex-wrap items-center gap-2 font-bold">
          <span className="min-w-0">{name}</span>
          <SeverityBadge severity={severity} />
        </p>
      ))}
      {medication && (
        <p className="text-sm">{t("reportedFor", { name: medicineTitle(medication) })}</p>
      )}
      {reported.note && <p className="text-sm whitespace-pre-line">{reported.note}</p>}
    </div>
  );
}
