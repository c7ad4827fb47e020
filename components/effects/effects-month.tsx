import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { MonthCard } from "@/components/today/month-card";
import type { DayMarker } from "@/components/ui/month-grid";
import { Section } from "@/components/ui/card";
import { localDateAt } from "@/lib/dosing/zones";
import type { EffectReport } from "@/lib/effects/schema";
import { SEVERITIES, type Severity, worstOf } from "@/lib/effects/vocabulary";
import { ReportList } from "./report-list";
import { SeverityMark } from "./severity";

/** A month in which each day shows its worst report, and under it that month's reports in words. */
export function EffectsMonth({ reports }: { reports: readonly EffectReport[] }): ReactNode {
  const t = useTranslations("effects");
  const words = useWords();
  const { patient, today } = useRecord();
  const [chosen, setChosen] = useState(today);
  const dateOf = ({ at }: EffectReport): string => localDateAt(patient.zones, Date.parse(at));
  const inMonth = reports.filter((report) => dateOf(report).startsWith(chosen.slice(0, 7)));
  const on = (date: string): EffectReport[] => inMonth.filter((one) => dateOf(one) === date);
  const others = inMonth.filter((report) => dateOf(report) !== chosen);
  const month = words.date(chosen, "month");

  function markerOf(severity: Severity): DayMarker {
    return { label: t(`severity.${severity}`), icon: <SeverityMark severity={severity} /> };
  }

  function markerOn(date: string): DayMarker {
    const effects = on(date).flatMap((report) => report.effects);
    return effects.length > 0 ? markerOf(worstOf(effects)) : { label: t("calendar.none") };
  }

  return (
    <>
      <MonthCard
        chosen={chosen}
        onChoose={setChosen}
        markerOn={markerOn}
        legend={SEVERITIES.map(markerOf)}
      />
      <Section title={words.day(chosen)}>
        {on(chosen).length > 0 ? (
          <ReportList reports={on(chosen)} />
        ) : (
          <p className="-mt-2 text-muted">
            {t(inMonth.length > 0 ? "calendar.emptyDay" : "calendar.emptyMonth", { month })}
          </p>
        )}
      </Section>
      {others.length > 0 && (
        <Section title={t("calendar.others", { month })}>
          <ReportList reports={others} />
        </Section>
      )}
    </>
  );
}
