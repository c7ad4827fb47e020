import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { capitalise, useTimeWords } from "@/components/ui/use-time-words";
import { WEEKDAYS, type Weekday } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { Ticks } from "./fields";

const A_MONDAY = "2024-01-01";

export function useWeekdayName(style: "weekday" | "weekdayShort"): (weekday: Weekday) => string {
  const { date } = useTimeWords(() => "UTC", A_MONDAY);
  return (weekday) => capitalise(date(addDays(A_MONDAY, WEEKDAYS.indexOf(weekday)), style));
}

/** The days that a sheet's hours are for. Its field is "weekdays". */
export function WeekdayTicks({ ticked }: { ticked: readonly Weekday[] }): ReactNode {
  const t = useTranslations("setup.hours");
  const nameOf = useWeekdayName("weekdayShort");
  const options = WEEKDAYS.map((value) => ({ value, label: nameOf(value) }));
  return <Ticks legend={t("days")} name="weekdays" {...{ options, ticked }} />;
}
