import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { Link } from "@/components/shell/navigation";
import { Badge } from "@/components/ui/badge";
import { CARD_CLASS } from "@/components/ui/card";
import { instantsOf } from "@/lib/measurements/figures";
import type { Series } from "@/lib/measurements/plan";
import { inUnit, verdictOn } from "@/lib/measurements/target";
import { EARLY, momentsOn, readingFor } from "@/lib/measurements/times";
import { MINUTE } from "@/lib/platform/time/zone";
import { AddButton } from "./add-button";
import { useReadingWords } from "./use-reading-words";
import { HOME, useAllSeries } from "./use-series";
import { VerdictBadge } from "./verdict-badge";

function Line({ series, at }: { series: Series; at: number }): ReactNode {
  const t = useTranslations("measurements");
  const { patient, today } = useRecord();
  const now = useNow(MINUTE);
  const words = useReadingWords();
  const { plan } = series;
  const moments = momentsOn(plan, patient.zones, today);
  if (!moments.includes(at)) return null;

  const { start } = instantsOf(patient.zones, { from: today, to: today });
  const recent = series.readings.filter((each) => Date.parse(each.at) >= start - EARLY);
  const reading = readingFor(at, moments, recent);
  // Once the next time has come, a new reading counts for that one.
  const isOpen = readingFor(at, moments, [{ at: new Date(now).toISOString() }]) !== undefined;
  const verdict = reading && verdictOn(reading, plan);
  const detail = reading
    ? words.reading(inUnit(reading, plan.unit))
    : t(isOpen || now < at ? "today.toMeasure" : "today.notMeasured");
  return (
    <li className="flex min-h-14 flex-wrap items-center gap-x-3 gap-y-1 py-1">
      <Link href={`${HOME}/view?id=${plan.id}`} className="min-w-0 flex-[1_1_7rem] rounded-xl">
        <span className="block font-bold">{t(`types.${plan.type}`)}</span>
        <span className="block text-sm text-muted">{detail}</span>
      </Link>
      {verdict && <VerdictBadge verdict={verdict} />}
      {reading && !verdict && (
        <Badge tone="ok" icon={Check}>
          {t("today.done")}
        </Badge>
      )}
      {!reading && isOpen && <AddButton series={series} variant="soft" size="small" />}
    </li>
  );
}

/** What is to be measured at one time of today. */
export default function OnToday({ at }: { at: number }): ReactNode {
  const time = useWords().time(at);
  const all = useAllSeries();
  return (
    <div className={`${CARD_CLASS} flex min-h-18 flex-wrap items-center gap-x-3 px-3 py-2`}>
      <span className="font-bold tabular-nums">{time}</span>
      <ul className="min-w-0 flex-[1_1_7rem] divide-y divide-line">
        {all?.map((series) => (
          <Line key={series.plan.id} series={series} at={at} />
        ))}
      </ul>
    </div>
  );
}
