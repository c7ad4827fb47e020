import { periodAround } from "@/lib/adherence/periods";
import { LONGEST_RANGE_DAYS } from "@/lib/doses/vocabulary";
import type { DateRange } from "@/lib/dosing/regimen";
import { addDays, dayNumber } from "@/lib/platform/time/days";

export const PERIOD_KINDS = ["month", "recent", "dates"] as const;
export const RECENT_DAYS = [7, 14, 30, 90, 180, 365] as const;

/** What the screen's fields hold. Each kind keeps its own, so that switching loses nothing. */
export interface PeriodChoice extends DateRange {
  kind: (typeof PERIOD_KINDS)[number];
  /** Its first day. */
  month: string;
  days: number;
}

export type PeriodFault = "missing" | "order" | "tooLong" | "future";

const MONTHS_OFFERED = { least: 12, most: 120 };

/** In a month's first week, the month before has more to tell. */
export function firstChoice(today: string): PeriodChoice {
  const month = periodAround(addDays(today, -7), "month").from;
  return { kind: "month", month, days: 30, from: addDays(today, -29), to: today };
}

/** The first days of the months back to the earliest schedule, newest first. */
export function monthsBack(today: string, earliest: string): string[] {
  const months: string[] = [];
  let last = today;
  while (months.length < MONTHS_OFFERED[last >= earliest ? "most" : "least"]) {
    const { from } = periodAround(last, "month");
    months.push(from);
    last = addDays(from, -1);
  }
  return months;
}

/** The days that a choice stands for. Those still to come are cut off. */
export function rangeOf(choice: PeriodChoice, today: string): DateRange | PeriodFault {
  if (choice.kind === "recent") return { from: addDays(today, 1 - choice.days), to: today };
  const { from, to } = choice.kind === "month" ? periodAround(choice.month, "month") : choice;
  // A date field reports the years 0002, 0020 and 0202 on the way to 2027.
  if (![from, to].every((date) => date.length === 10 && date >= "1900")) return "missing";
  if (to < from) return "order";
  if (from > today) return "future";
  const range = { from, to: to < today ? to : today };
  return dayNumber(range.to) - dayNumber(from) >= LONGEST_RANGE_DAYS ? "tooLong" : range;
}
