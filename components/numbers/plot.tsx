import { useTranslations } from "next-intl";
import { type ReactNode, useId } from "react";
import { BarChart } from "@/components/charts/bar-chart";
import { ChartTable } from "@/components/charts/chart-table";
import type { Bars } from "@/components/charts/draw-bars";
import type { Look } from "@/components/charts/looks";
import { Card } from "@/components/ui/card";
import type { Band } from "@/lib/numbers/schema";
import { bandLabels, useFigures } from "./use-figures";

export const PLAIN: Look = { fill: "--brand" };
/** Labels get half of a plot's width at most, and a longer one would lose its beginning. */
const LONGEST_LABEL = 16;
/** In rem. Bars that lie on their side get room by their number, so that no name is skipped. */
const HEIGHT = { least: 12, axis: 4, bar: 1.75 };

interface PlotProps extends Omit<Bars, "names"> {
  title: string;
  columns: string[];
  /** The cells after each label. */
  rows: string[][];
  names?: string[];
}

export function Plot({ title, columns, rows, labels, ...rest }: PlotProps): ReactNode {
  const { names = labels, isHorizontal } = rest;
  const short = labels.map((label) =>
    label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label,
  );
  const needed = isHorizontal ? HEIGHT.axis + labels.length * HEIGHT.bar : 0;
  return (
    <Card className="flex min-w-0 flex-col gap-2">
      <h3 className="font-bold">{title}</h3>
      <BarChart
        title={title}
        bars={{ ...rest, labels: short, names, hidesLegend: rest.series.length === 1 }}
        height={Math.max(HEIGHT.least, needed)}
      />
      <ChartTable
        {...{ title, columns }}
        rows={() => rows.map((cells, index) => [names[index]!, ...cells])}
      />
    </Card>
  );
}

interface BandPlotProps {
  title: string;
  bands: Band[];
  /** What the bands measure, and what they count. */
  measure: string;
  unit: string;
}

export function BandPlot({ title, bands, measure, unit }: BandPlotProps): ReactNode {
  const t = useTranslations("numbers");
  const { number, share } = useFigures();
  const total = bands.reduce((sum, { count }) => sum + count, 0);
  return (
    <Plot
      {...{ title, unit }}
      labels={bandLabels(bands)}
      series={[{ label: unit, look: PLAIN, values: bands.map(({ count }) => count) }]}
      columns={[measure, unit, t("share")]}
      rows={bands.map(({ count }) => [number(count), share(count, total)])}
    />
  );
}

interface TopicProps {
  topic: "noShows" | "rosters" | "waits" | "offers";
  isEmpty: boolean;
  note?: ReactNode;
  children: ReactNode;
}

/** Some plots, beneath how they are computed. */
export function Topic({ topic, isEmpty, note, children }: TopicProps): ReactNode {
  const t = useTranslations(`numbers.${topic}`);
  const id = useId();
  return (
    <section aria-labelledby={id} className="flex flex-col gap-2">
      <h2 id={id} className="text-xl font-bold">
        {t("title")}
      </h2>
      <p className="max-w-4xl text-sm text-muted">{t("how")}</p>
      {note}
      <div className="grid grid-cols-[repeat(auto-fit,minmax(min(18rem,100%),1fr))] items-start gap-3">
        {isEmpty ? <Card className="text-muted">{t("empty")}</Card> : children}
      </div>
    </section>
  );
}
