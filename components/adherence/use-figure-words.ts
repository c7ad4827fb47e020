import { useLocale, useTranslations } from "next-intl";
import { useMemo } from "react";
import type { Tally } from "@/lib/adherence/schema";
import { percentTaken } from "@/lib/adherence/tally";
import { RESULTS } from "@/lib/adherence/vocabulary";

const STYLES = {
  day: { weekday: "short", day: "numeric", month: "short" },
  dayOfMonth: { day: "numeric" },
  dayAndMonth: { day: "numeric", month: "short" },
  weekday: { weekday: "short" },
  week: { day: "numeric", month: "short", year: "numeric" },
  month: { month: "long", year: "numeric" },
  monthName: { month: "long" },
  monthShort: { month: "short" },
  year: { year: "numeric" },
} as const;

type Style = keyof typeof STYLES;

export interface FigureWords {
  date(date: string, style: Style): string;
  span(from: string, to: string, style: Style): string;
  percent(tally: Tally): string;
  /** The heads of a table of tallies, and a row of it. */
  columns(first: string): string[];
  row(name: string, tally: Tally): string[];
}

/** Keeps its formats, since making one for each day of a year would stall a phone. */
export function useFigureWords(): FigureWords {
  const t = useTranslations("adherence");
  const locale = useLocale();
  return useMemo(() => {
    const tag = locale === "en" ? "en-GB" : locale;
    const formats: Partial<Record<Style, Intl.DateTimeFormat>> = {};
    const format = (style: Style): Intl.DateTimeFormat =>
      (formats[style] ??= new Intl.DateTimeFormat(tag, { ...STYLES[style], timeZone: "UTC" }));
    const { format: number } = new Intl.NumberFormat(tag);

    function percent(tally: Tally): string {
      const rate = percentTaken(tally);
      return rate === null ? "–" : t("percent", { percent: rate });
    }

    return {
      date: (date, style) => format(style).format(Date.parse(date)).replaceAll(".", ""),
      span: (from, to, style) => format(style).formatRange(Date.parse(from), Date.parse(to)),
      percent,
      columns: (first) => [first, ...RESULTS.map((each) => t(`marks.${each}`)), t("columns.taken")],
      row: (name, tally) => [name, ...RESULTS.map((each) => number(tally[each])), percent(tally)],
    };
  }, [t, locale]);
}
