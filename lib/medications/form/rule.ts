import type { Rule } from "@/lib/dosing/schema";
import type { Weekday } from "@/lib/dosing/vocabulary";
import { toTyped } from "./typed";

export const COMMON_RHYTHMS = ["daily", "everyFewDays", "weekly", "interval", "asNeeded"] as const;
export const RARE_RHYTHMS = ["monthly", "cycle", "afterLast"] as const;
export type Rhythm = Rule["kind"] | "everyFewDays";

export interface TypedTime {
  at: string;
  amount: string;
}

/** A rule as it is typed. It has every rhythm's fields, so trying another one loses nothing. */
export interface TypedRule {
  rhythm: Rhythm | null;
  amount: string;
  /** Each time of day has its own amount. */
  varies: boolean;
  times: TypedTime[];
  everyDays: string;
  weekdays: Weekday[];
  everyWeeks: string;
  day: string;
  everyMonths: string;
  on: string;
  off: string;
  hours: string;
  first: string;
  minHours: string;
  maximum: string;
}

export const BLANK_RULE: TypedRule = {
  rhythm: null,
  amount: "",
  varies: false,
  times: [],
  everyDays: "",
  weekdays: [],
  everyWeeks: "1",
  day: "",
  everyMonths: "1",
  on: "",
  off: "",
  hours: "",
  first: "",
  minHours: "",
  maximum: "",
};

function rhythmFields(rule: Rule, mark: string): Partial<TypedRule> {
  switch (rule.kind) {
    case "daily":
      return (rule.every ?? 1) > 1 ? { rhythm: "everyFewDays", everyDays: `${rule.every}` } : {};
    case "weekly":
      return { weekdays: rule.weekdays, everyWeeks: `${rule.every ?? 1}` };
    case "monthly":
      return { day: `${rule.day}`, everyMonths: `${rule.every ?? 1}` };
    case "cycle":
      return { on: `${rule.on}`, off: `${rule.off}` };
    case "interval":
    case "afterLast":
      return { hours: toTyped(rule.hours, mark), first: rule.first };
    case "asNeeded":
      return {
        minHours: toTyped(rule.minHours, mark),
        maximum: toTyped(rule.maxQuantityPer24h, mark),
      };
  }
}

export function toTypedRule(rule: Rule, decimalMark: string): TypedRule {
  const typed = { ...BLANK_RULE, rhythm: rule.kind, ...rhythmFields(rule, decimalMark) };
  if (!("times" in rule)) return { ...typed, amount: toTyped(rule.quantity, decimalMark) };
  const times = rule.times.map(({ at, quantity }) => ({
    at,
    amount: toTyped(quantity, decimalMark),
  }));
  const amount = times[0]?.amount ?? "";
  return { ...typed, times, amount, varies: times.some((time) => time.amount !== amount) };
}

export function isByHours({ rhythm }: TypedRule): boolean {
  return rhythm === "interval" || rhythm === "afterLast";
}

/** Whether there is more to ask about its days or hours than the choice of rhythm itself. */
export function hasPattern({ rhythm }: TypedRule): boolean {
  return rhythm !== null && rhythm !== "daily" && rhythm !== "asNeeded";
}
