import type { ReactNode } from "react";
import { ChartCanvas } from "./chart-canvas";
import type { Bars, drawBars } from "./draw-bars";
import { Legend } from "./swatch";

interface BarChartProps {
  title: string;
  /** The chart is drawn anew whenever this is another object. */
  bars: Bars;
  /** In rem. */
  height?: number;
}

const load = async (): Promise<typeof drawBars> => (await import("./draw-bars")).drawBars;

/** Stacked bars with their legend. Put a `ChartTable` beneath it. */
export function BarChart({ title, bars, height = 12 }: BarChartProps): ReactNode {
  return (
    <ChartCanvas title={title} load={load} data={bars} height={height}>
      {!bars.hidesLegend && <Legend keys={bars.series} />}
    </ChartCanvas>
  );
}
