import { useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartTable } from "@/components/charts/chart-table";
import { capitalise } from "@/components/record/use-words";
import { Card, Section } from "@/components/ui/card";
import type { Figures } from "@/lib/adherence/figures";
import { groupDays } from "@/lib/adherence/periods";
import type { Tally } from "@/lib/adherence/schema";
import { RESULTS } from "@/lib/adherence/vocabulary";
import { MARK_LOOKS } from "./marks";
import { useFigureWords } from "./use-figure-words";
import type { ViewUnit } from "./use-view";

interface PlotProps {
  title: string;
  /** What each bar is. */
  heading: string;
  groups: readonly { label: string; name: string; tally: Tally }[];
  isHorizontal?: boolean;
}

function Plot({ title, heading, groups, isHorizontal }: PlotProps): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const bars = useMemo(() => {
    const series = RESULTS.map((result) => ({
      label: t(`marks.${result}`),
      look: MARK_LOOKS[result],
      values: groups.map(({ tally }) => tally[result]),
    }));
    const [labels, names] = [groups.map(({ label }) => label), groups.map(({ name }) => name)];
    return { labels, names, series, unit: t("chart.axis"), isHorizontal };
  }, [groups, isHorizontal, t]);
  const rows = (): string[][] =>
    groups.filter(({ tally }) => tally.due > 0).map(({ name, tally }) => words.row(name, tally));
  return (
    <Section title={title}>
      <Card className="flex flex-col gap-3">
        <BarChart title={title} bars={bars} />
        <ChartTable title={title} columns={words.columns(heading)} rows={rows} />
      </Card>
    </Section>
  );
}

const AXIS_STYLES = { week: "weekday", month: "dayOfMonth", year: "monthShort" } as const;

export function PeriodPlot({ figures, unit }: { figures: Figures; unit: ViewUnit }): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const step = unit === "year" ? "month" : "day";
  const groups = useMemo(
    () =>
      groupDays(figures.days, step).map((tally) => ({
        label: words.date(tally.from, AXIS_STYLES[unit]),
        name: capitalise(words.date(tally.from, step === "day" ? "day" : "monthName")),
        tally,
      })),
    [figures, step, unit, words],
  );
  const title = t(step === "day" ? "byDay" : "byMonth");
  return <Plot title={title} heading={t(`columns.${step}`)} groups={groups} />;
}

export function TimeOfDayPlot({ figures }: { figures: Figures }): ReactNode {
  const t = useTranslations();
  const words = useFigureWords();
  const groups = useMemo(
    () =>
      figures.timesOfDay
        .filter(({ due }) => due > 0)
        .map((tally) => {
          const name = t(`today.parts.${tally.part}`);
          return { label: `${name} ${words.percent(tally)}`, name, tally };
        }),
    [figures, t, words],
  );
  const [title, heading] = [t("adherence.byTime"), t("adherence.columns.time")];
  return <Plot title={title} heading={heading} groups={groups} isHorizontal />;
}
