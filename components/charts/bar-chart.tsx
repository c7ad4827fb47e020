import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Bars } from "./draw-bars";
import { watchColours } from "./paint";
import { Legend } from "./swatch";

interface BarChartProps {
  title: string;
  /** The chart is drawn anew whenever this is another object. */
  bars: Bars;
  /** In rem. */
  height?: number;
}

/** Stacked bars with their legend. Put a `ChartTable` beneath it. */
export function BarChart({ title, bars, height = 12 }: BarChartProps): ReactNode {
  const t = useTranslations("adherence.chart");
  const locale = useLocale();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const [repaints, setRepaints] = useState(0);

  useEffect(() => watchColours(() => setRepaints((count) => count + 1)), []);

  useEffect(() => {
    let isCurrent = true;
    let takeDown: (() => void) | undefined;
    import("./draw-bars")
      .then(({ drawBars }) => {
        if (isCurrent && canvas.current) takeDown = drawBars(canvas.current, bars, locale);
      })
      .catch(() => setFailed(true));
    return () => {
      isCurrent = false;
      takeDown?.();
    };
  }, [bars, locale, repaints]);

  if (hasFailed) return <p className="text-sm text-muted">{t("failed")}</p>;
  return (
    <>
      <div className="relative overflow-hidden text-row" style={{ height: `${height}rem` }}>
        <canvas ref={canvas} role="img" aria-label={t("label", { title })} />
      </div>
      {!bars.hidesLegend && <Legend keys={bars.series} />}
    </>
  );
}
