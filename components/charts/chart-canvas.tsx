import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { watchColours } from "./paint";

/** Draws, and returns the way to take the drawing down. */
type Draw<Data> = (canvas: HTMLCanvasElement, data: Data, locale: string) => () => void;

interface ChartCanvasProps<Data> {
  title: string;
  /** Fetches Chart.js, which no screen loads before it draws. */
  load: () => Promise<Draw<Data>>;
  /** The chart is drawn anew whenever this is another object. */
  data: Data;
  /** In rem. */
  height: number;
  /** The legend. */
  children?: ReactNode;
}

export function ChartCanvas<Data>(props: ChartCanvasProps<Data>): ReactNode {
  const { title, load, data, height, children } = props;
  const t = useTranslations("adherence.chart");
  const locale = useLocale();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const [repaints, setRepaints] = useState(0);

  useEffect(() => watchColours(() => setRepaints((count) => count + 1)), []);

  useEffect(() => {
    let isCurrent = true;
    let takeDown: (() => void) | undefined;
    load()
      .then((draw) => {
        if (isCurrent && canvas.current) takeDown = draw(canvas.current, data, locale);
      })
      .catch(() => setFailed(true));
    return () => {
      isCurrent = false;
      takeDown?.();
    };
  }, [load, data, locale, repaints]);

  if (hasFailed) return <p className="text-sm text-muted">{t("failed")}</p>;
  return (
    <>
      <div className="relative overflow-hidden text-row" style={{ height: `${height}rem` }}>
        <canvas ref={canvas} role="img" aria-label={t("label", { title })} />
      </div>
      {children}
    </>
  );
}
