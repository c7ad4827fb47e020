import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from "chart.js";
import type { Series } from "./looks";
import { colourOf, fillOf } from "./paint";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

export interface Bars {
  /** Short, for the axis. */
  labels: string[];
  /** In full, for the tooltip. */
  names: string[];
  series: Series[];
  /** What the values count. */
  unit: string;
  isHorizontal?: boolean;
  /** For a single series that the title already names. */
  hidesLegend?: boolean;
}

/** Draws stacked bars in the page's colours and font. Returns the way to take them down. */
export function drawBars(canvas: HTMLCanvasElement, bars: Bars, locale: string): () => void {
  const { fontFamily: family, fontSize } = getComputedStyle(canvas);
  const font = { family, size: parseFloat(fontSize) };
  const [color, line] = [colourOf("--muted"), colourOf("--line")];
  const borderColor = colourOf("--surface");
  const categories = {
    stacked: true,
    grid: { display: false },
    border: { color: line },
    ticks: { color, font, maxRotation: 0, autoSkipPadding: 6 },
  };
  const values = {
    stacked: true,
    grid: { color: line, drawTicks: false },
    border: { display: false },
    title: { display: true, text: bars.unit, color, font, padding: 0 },
    ticks: { color, font, precision: 0, maxTicksLimit: 4, padding: 6, maxRotation: 0 },
  };
  const chart = new Chart(canvas, {
    type: "bar",
    data: {
      labels: bars.labels,
      datasets: bars.series.map(({ label, look, values: data }) => {
        const edge = { borderColor, borderWidth: { [bars.isHorizontal ? "right" : "top"]: 1 } };
        const fill = fillOf(look);
        return { label, data, backgroundColor: fill, hoverBackgroundColor: fill, ...edge };
      }),
    },
    options: {
      locale,
      animation: false,
      maintainAspectRatio: false,
      indexAxis: bars.isHorizontal ? "y" : "x",
      datasets: { bar: { maxBarThickness: 40, categoryPercentage: 0.9 } },
      interaction: { mode: "index", intersect: false, axis: bars.isHorizontal ? "y" : "x" },
      scales: bars.isHorizontal ? { x: values, y: categories } : { x: categories, y: values },
      plugins: {
        tooltip: {
          backgroundColor: colourOf("--deep"),
          titleFont: font,
          bodyFont: font,
          callbacks: { title: ([item]) => bars.names[item?.dataIndex ?? 0] },
        },
      },
    },
  });
  return () => chart.destroy();
}
