import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Look } from "@/components/charts/looks";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Notice } from "@/components/ui/notice";
import { capitalise } from "@/components/ui/use-time-words";
import type { Numbers, Tally } from "@/lib/numbers/schema";
import { FEW_VISITS } from "@/lib/numbers/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { PLAIN, Plot, Topic } from "./plot";
import { bandLabels, percent, useFigures } from "./use-figures";

const A_MONDAY = "2024-01-01";
const UNSURE: Look = { fill: "--soft", ink: "--brand", sign: "slash" };

interface RatesProps {
  by: "lead" | "service" | "weekday";
  tallies: Tally[];
  labels: string[];
  names?: string[];
}

function Rates({ by, tallies, ...labelling }: RatesProps): ReactNode {
  const t = useTranslations("numbers.noShows");
  const { number, share } = useFigures();
  const rates = (areFew: boolean): number[] =>
    tallies.map(({ missed, visits }) =>
      visits < FEW_VISITS === areFew ? percent(missed, visits) : 0,
    );
  const hasFew = tallies.some(({ visits }) => visits > 0 && visits < FEW_VISITS);
  const series = [
    { label: t("rate"), look: PLAIN, values: rates(false) },
    { label: t("few", { count: FEW_VISITS }), look: UNSURE, values: rates(true) },
  ];
  return (
    <Plot
      {...labelling}
      title={t(`by.${by}`)}
      unit="%"
      isHorizontal
      series={hasFew ? series : series.slice(0, 1)}
      columns={[t(`column.${by}`), t("visits"), t("missed"), t("rate")]}
      rows={tallies.map(({ missed, visits }) => [
        number(visits),
        number(missed),
        share(missed, visits),
      ])}
    />
  );
}

export function NoShows({ noShows }: Pick<Numbers, "noShows">): ReactNode {
  const t = useTranslations("numbers.noShows");
  const words = useZoneWords("UTC");
  const { visits, unrecorded, byLead, byService, byWeekday } = noShows;
  const days = (style: "weekday" | "weekdayShort"): string[] =>
    byWeekday.map((_, index) => capitalise(words.date(addDays(A_MONDAY, index), style)));
  const note = unrecorded > 0 && <Notice tone="warn">{t("unrecorded", { unrecorded })}</Notice>;
  return (
    <Topic topic="noShows" isEmpty={visits === 0} note={note}>
      <Rates by="lead" tallies={byLead} labels={bandLabels(byLead)} />
      <Rates by="service" tallies={byService} labels={byService.map(({ name }) => name)} />
      <Rates
        by="weekday"
        tallies={byWeekday}
        labels={days("weekdayShort")}
        names={days("weekday")}
      />
    </Topic>
  );
}
