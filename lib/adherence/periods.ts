import type { DateRange } from "@/lib/dosing/regimen";
import { addDays, dateOfDay, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import type { Period } from "./schema";
import { sumTallies } from "./tally";
import type { PeriodUnit } from "./vocabulary";

export type WeekStart = "monday" | "sunday";

/** As on the wall calendars where a language is spoken. */
export function weekStartOf(locale: string): WeekStart {
  return locale === "pt-BR" ? "sunday" : "monday";
}

export function datesIn({ from, to }: DateRange): string[] {
  const first = dayNumber(from);
  return Array.from({ length: dayNumber(to) - first + 1 }, (_, index) => dateOfDay(first + index));
}

/** The whole day, week, month or year in which a date lies. */
export function periodAround(
  date: string,
  unit: PeriodUnit,
  start: WeekStart = "monday",
): DateRange {
  if (unit === "day") return { from: date, to: date };
  if (unit === "year")
    return { from: `${date.slice(0, 4)}-01-01`, to: `${date.slice(0, 4)}-12-31` };
  if (unit === "week") {
    const from = addDays(date, -weekdayIndex(dayNumber(date) + (start === "sunday" ? 1 : 0)));
    return { from, to: addDays(from, 6) };
  }
  const from = `${date.slice(0, 7)}-01`;
  return { from, to: addDays(`${addDays(from, 31).slice(0, 7)}-01`, -1) };
}

/** Sums days that follow each other. The first and last period are cut to the days given. */
export function groupDays(days: readonly Period[], unit: PeriodUnit, start?: WeekStart): Period[] {
  const groups: { from: string; to: string; days: Period[] }[] = [];
  let end = "";
  for (const day of days) {
    const last = groups.at(-1);
    if (last && day.from <= end) {
      last.to = day.to;
      last.days.push(day);
    } else {
      end = periodAround(day.from, unit, start).to;
      groups.push({ from: day.from, to: day.to, days: [day] });
    }
  }
  return groups.map(({ from, to, days: own }) => ({ from, to, ...sumTallies(own) }));
}
