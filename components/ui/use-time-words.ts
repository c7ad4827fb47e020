import { useLocale, useTranslations } from "next-intl";
import { dayNumber } from "@/lib/platform/time/days";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";

const DATE_STYLES = {
  long: { weekday: "long", day: "numeric", month: "long" },
  full: { day: "numeric", month: "long", year: "numeric" },
  whole: { weekday: "long", day: "numeric", month: "long", year: "numeric" },
  short: { weekday: "short", day: "numeric", month: "short" },
  month: { month: "long", year: "numeric" },
  weekday: { weekday: "long" },
  weekdayShort: { weekday: "short" },
} as const;

const NEAR_DAYS = ["yesterday", "today", "tomorrow"] as const;

export interface TimeWords {
  date(date: string, style?: keyof typeof DATE_STYLES): string;
  /** "Today", "Tomorrow", "Yesterday", or the date. */
  day(date: string): string;
  /** As "08:00". */
  time(instant: number): string;
  /** As "Tomorrow at 08:00". */
  moment(instant: number): string;
  /** As "1 hour and 20 minutes". */
  duration(milliseconds: number): string;
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Dates and times in words, on the clock of a zone that may change over time. */
export function useTimeWords(zoneAt: (instant: number) => string, today: string): TimeWords {
  const t = useTranslations("common");
  const locale = useLocale();
  const wall = (instant: number): { date: string; time: string } =>
    instantToWall(instant, zoneAt(instant));

  function date(plain: string, style: keyof typeof DATE_STYLES = "long"): string {
    // The English is British, and so are its dates.
    const tag = locale === "en" ? "en-GB" : locale;
    return new Date(plain).toLocaleDateString(tag, { ...DATE_STYLES[style], timeZone: "UTC" });
  }

  function day(plain: string): string {
    const near = NEAR_DAYS[dayNumber(plain) - dayNumber(today) + 1];
    if (near) return t(near);
    if (plain.slice(0, 4) === today.slice(0, 4)) return capitalise(date(plain));
    // People plan by the weekday, and do not remember by it.
    return capitalise(date(plain, plain > today ? "whole" : "full"));
  }

  function duration(milliseconds: number): string {
    const minutes = Math.round(milliseconds / MINUTE);
    if (minutes < 60) return t("duration.minutes", { count: minutes });
    const inDays = minutes >= 48 * 60;
    const [count, size] = inDays ? [Math.round(minutes / 60), 24] : [minutes, 60];
    const larger = t(inDays ? "duration.days" : "duration.hours", {
      count: Math.floor(count / size),
    });
    const smaller = t(inDays ? "duration.hours" : "duration.minutes", { count: count % size });
    return count % size === 0 ? larger : t("duration.both", { larger, smaller });
  }

  return {
    date,
    day,
    time: (instant) => wall(instant).time,
    moment: (instant) => t("dayAtTime", { day: day(wall(instant).date), time: wall(instant).time }),
    duration,
  };
}
