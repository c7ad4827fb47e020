import { Pencil, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { useWords } from "@/components/record/use-words";
import { LinkButton } from "@/components/shell/navigation";
import { useReversible } from "@/components/today/use-answer";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import type { Effect, EffectReport } from "@/lib/effects/schema";
import { removeReport } from "@/lib/effects/writes";
import { medicineTitle } from "@/lib/medications/words";
import { SeverityBadge } from "./severity";
import { useAbout } from "./use-reports";

export function EffectLines({ effects }: { effects: readonly Effect[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-1.5">
      {effects.map(({ name, severity }) => (
        <li key={name} className="flex flex-wrap items-center justify-between gap-x-2">
          <span className="min-w-0 font-bold">{name}</span>
          <SeverityBadge severity={severity} />
        </li>
      ))}
    </ul>
  );
}

function ReportRow({ report, carer }: { report: EffectReport; carer?: string }): ReactNode {
  const t = useTranslations("effects.list");
  const words = useWords();
  const { medications, can } = useRecord();
  const commit = useReversible();
  const about = useAbout();
  const medication = medications.get(report.medicationId ?? "");
  const moment = words.moment(Date.parse(report.at));
  const context = [medication && medicineTitle(medication), carer && t("by", { name: carer })];
  return (
    <li className="flex flex-col gap-1.5 px-4 py-3">
      <p className="text-sm text-muted">{[moment, ...context].filter(Boolean).join(" · ")}</p>
      <EffectLines effects={report.effects} />
      {report.note && <p className="text-sm whitespace-pre-line">{report.note}</p>}
      {can("effects:report") && (
        <div role="group" aria-label={moment} className="-mb-1 -ml-3.5 flex flex-wrap">
          <LinkButton
            href={`/health/side-effects/report?id=${report.id}`}
            variant="quiet"
            size="small"
          >
            <Pencil aria-hidden size="1.2em" />
            {t("correct")}
          </LinkButton>
          <Button
            variant="quiet"
            size="small"
            icon={Trash2}
            onClick={() => commit([removeReport(about(report), report)], t("removed"))}
          >
            {t("remove")}
          </Button>
        </div>
      )}
    </li>
  );
}

export function ReportList({ reports }: { reports: readonly EffectReport[] }): ReactNode {
  const carers = new Map(useItems("links")?.map((link) => [link.accountId, link.name]));
  return (
    <RowList>
      {reports.map((report) => (
        <ReportRow key={report.id} report={report} carer={carers.get(report.reportedById ?? "")} />
      ))}
    </RowList>
  );
}
