import { CalendarDays } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { LinkRow } from "@/components/shell/link-row";
import { RowList, Section } from "@/components/ui/card";
import { isFreshAndSevere } from "@/lib/effects/recent";
import type { Medication } from "@/lib/medications/schema";
import { MINUTE } from "@/lib/platform/time/zone";
import { ReportLink } from "./report-link";
import { EffectLines } from "./report-list";
import { SevereNotice } from "./severity";
import { useChecklist } from "./use-checklist";
import { useReports } from "./use-reports";

/** On a medicine's page: its latest report, and the ways to its calendar and to a new report. */
export function EffectsSection({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("effects");
  const words = useWords();
  const now = useNow(MINUTE);
  const reports = useReports(medication.id) ?? [];
  const listed = useChecklist(medication)?.names.length ?? 0;
  const [latest] = reports;
  return (
    <Section title={t("title")}>
      {reports.some((report) => isFreshAndSevere(report, now)) && <SevereNotice />}
      <RowList>
        {latest && (
          <li className="flex flex-col gap-1.5 px-4 py-3">
            <p className="text-sm text-muted">
              {t("section.latest", { moment: words.moment(Date.parse(latest.at)) })}
            </p>
            <EffectLines effects={latest.effects} />
          </li>
        )}
        <LinkRow
          href={`/health/side-effects?medicine=${medication.id}`}
          icon={CalendarDays}
          title={t("section.open")}
          hint={t("section.counts", { reports: reports.length, listed })}
        />
      </RowList>
      <ReportLink medicationId={medication.id} variant="secondary" />
    </Section>
  );
}
