import { dateOfDay, lastOfMonth, weekdayIndex } from "@/lib/platform/time/days";
import type { ClockRule, RuleOf } from "./schema";
import { WEEKDAYS } from "./vocabulary";

function fallsWeekly(rule: RuleOf<"weekly">, firstDay: number, day: number): boolean {
  const firstMonday = firstDay - weekdayIndex(firstDay);
  const week = Math.floor((day - firstMonday) / 7);
  const isNamed = rule.weekdays.some((name) => WEEKDAYS.indexOf(name) === weekdayIndex(day));
  return isNamed && week % (rule.every ?? 1) === 0;
}

const dayOfMonth = (date: string): number => Number(date.slice(8));
const monthNumber = (date: string): number => parseInt(date) * 12 + Number(date.slice(5, 7));

function fallsMonthly(rule: RuleOf<"monthly">, firstDay: number, day: number): boolean {
  const text = dateOfDay(day);
  // Spares most days the slower calendar arithmetic.
  if (dayOfMonth(text) < Math.min(rule.day, 28)) return false;
  if (dayOfMonth(text) !== Math.min(rule.day, dayOfMonth(lastOfMonth(text)))) return false;
  return (monthNumber(text) - monthNumber(dateOfDay(firstDay))) % (rule.every ?? 1) === 0;
}

/** Whether a rule has doses on a day. Rhythms count from their phase's first day. */
export function fallsOn(rule: ClockRule, firstDay: number, day: number): boolean {
  switch (rule.kind) {
    case "daily":
      return (day - firstDay) % (rule.every ?? 1) === 0;
    case "cycle":
      return (day - firstDay) % (rule.on + rule.off) < rule.on;
    case "weekly":
      return fallsWeekly(rule, firstDay, day);
    case "monthly":
      return fallsMonthly(rule, firstDay, day);
  }
}
