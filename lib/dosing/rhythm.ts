import { Temporal } from "temporal-polyfill";
import { dateOfDay, weekdayIndex } from "@/lib/platform/time/days";
import type { ClockRule, RuleOf } from "./schema";
import { WEEKDAYS } from "./vocabulary";

function fallsWeekly(rule: RuleOf<"weekly">, firstDay: number, day: number): boolean {
  const firstMonday = firstDay - weekdayIndex(firstDay);
  const week = Math.floor((day - firstMonday) / 7);
  const isNamed = rule.weekdays.some((name) => WEEKDAYS.indexOf(name) === weekdayIndex(day));
  return isNamed && week % (rule.every ?? 1) === 0;
}

function fallsMonthly(rule: RuleOf<"monthly">, firstDay: number, day: number): boolean {
  const text = dateOfDay(day);
  // Spares most days the slower calendar arithmetic.
  if (Number(text.slice(8)) < Math.min(rule.day, 28)) return false;
  const date = Temporal.PlainDate.from(text);
  if (date.day !== Math.min(rule.day, date.daysInMonth)) return false;
  const first = Temporal.PlainDate.from(dateOfDay(firstDay));
  const months = (date.year - first.year) * 12 + date.month - first.month;
  return months % (rule.every ?? 1) === 0;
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
