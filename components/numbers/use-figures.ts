import { useLocale } from "next-intl";

const NONE = "–";

export interface FigureWords {
  number(value: number | null): string;
  share(part: number, whole: number): string;
}

/** To one decimal, for a plot. */
export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((part / whole) * 1000) / 10;
}

/** As "<1", "3–7" or "31+", from where each band begins. */
export function bandLabels(bands: readonly { from: number }[]): string[] {
  return bands.map(({ from }, index) => {
    const next = bands[index + 1]?.from;
    if (next === undefined) return `${from}+`;
    if (next === 1) return "<1";
    return `${from}–${next - 1}`;
  });
}

/** A figure that has nothing behind it is a dash, never a zero. */
export function useFigures(): FigureWords {
  const locale = useLocale();
  const format = (value: number, style?: "percent"): string =>
    value.toLocaleString(locale, { style, maximumFractionDigits: 1 });
  return {
    number: (value) => (value === null ? NONE : format(value)),
    share: (part, whole) => (whole === 0 ? NONE : format(part / whole, "percent")),
  };
}
