import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChartTable } from "@/components/charts/chart-table";
import { HeatAxis, HeatStrip } from "@/components/charts/heat-strip";
import { Legend } from "@/components/charts/swatch";
import { capitalise } from "@/components/record/use-words";
import type { Period } from "@/lib/adherence/schema";
import { type Mark, markOf } from "@/lib/adherence/tally";
import { MARK_LOOKS } from "./marks";
import { useFigureWords } from "./use-figure-words";

const MARKS = Object.keys(MARK_LOOKS) as Mark[];
const NAMED_EVERY = 7;

interface DaysProps {
  days: readonly Period[];
}

interface DayStripProps extends DaysProps {
  columns?: number;
  isThin?: boolean;
}

export function DayStrip({ days, ...shape }: DayStripProps): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();
  const names = new Map(MARKS.map((mark) => [mark, t(`marks.${mark}`)]));
  const cells = days.map((day) => {
    const mark = markOf(day);
    const title = `${words.date(day.from, "day")}: ${names.get(mark)}`;
    return { look: MARK_LOOKS[mark], title };
  });
  const label = MARKS.flatMap((mark) => {
    const count = cells.filter(({ look }) => look === MARK_LOOKS[mark]).length;
    return count > 0 ? t("markDays", { mark: names.get(mark) ?? "", count }) : [];
  });
  return <HeatStrip cells={cells} label={label.join(", ")} {...shape} />;
}

export function DayAxis({ days }: DaysProps): ReactNode {
  const words = useFigureWords();
  const names = days.map(({ from }, index) => {
    if (days.length <= NAMED_EVERY) return words.date(from, "weekday");
    return index % NAMED_EVERY === 0 ? words.date(from, "dayOfMonth") : "";
  });
  return <HeatAxis names={names} />;
}

/** Explains the marks that these days have. */
export function DayLegend({ days }: DaysProps): ReactNode {
  const t = useTranslations("adherence.marks");
  const used = new Set(days.map(markOf));
  const marks = MARKS.filter((mark) => used.has(mark));
  return <Legend keys={marks.map((mark) => ({ label: t(mark), look: MARK_LOOKS[mark] }))} />;
}

export function DayTable({ days, title }: DaysProps & { title: string }): ReactNode {
  const t = useTranslations("adherence");
  const words = useFigureWords();

  function row(day: Period): string[] {
    const date = capitalise(words.date(day.from, "day"));
    const mark = markOf(day);
    const isLeftOut = day.due === 0 || mark === "suspended";
    return words.row(isLeftOut ? `${date} · ${t(`marks.${mark}`)}` : date, day);
  }

  const rows = (): string[][] =>
    days.filter((day) => !["none", "pending"].includes(markOf(day))).map(row);
  return <ChartTable title={title} columns={words.columns(t("columns.day"))} rows={rows} />;
}
