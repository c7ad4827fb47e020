import { SCHEDULE_LIMITS } from "@/lib/dosing/vocabulary";
import type { Routine } from "@/lib/patients/schema";
import type { Rhythm, TypedRule } from "./rule";
import { isTime, parseHours } from "./typed";

const DAY_MINUTES = 24 * 60;

function toMinutes(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

export function timeAfter(time: string, minutes: number): string {
  const total = Math.round(toMinutes(time) + minutes) % DAY_MINUTES;
  return [Math.floor(total / 60), total % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
}

function spread(first: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    timeAfter(first, (index * DAY_MINUTES) / count),
  );
}

/** Meals, then bedtime. Where two of those share a minute, the day is divided evenly. */
export function proposeTimes(count: number, routine: Routine): string[] {
  const { breakfastAt, lunchAt, dinnerAt, bedAt } = routine;
  const times = [breakfastAt, dinnerAt, lunchAt, bedAt].slice(0, count);
  return (new Set(times).size === count ? times : spread(breakfastAt, count)).sort();
}

export function withTimes(rule: TypedRule, times: readonly string[]): TypedRule {
  const amountAt = (at: string): string =>
    rule.varies ? (rule.times.find((time) => time.at === at)?.amount ?? "") : rule.amount;
  const typed = times.map((at) => ({ at, amount: amountAt(at) }));
  return withVarying({ ...rule, times: typed }, rule.varies && times.length > 1);
}

/** Goes between one amount for all times and one for each, starting from what is there. */
export function withVarying(rule: TypedRule, varies: boolean): TypedRule {
  if (varies === rule.varies) return rule;
  if (!varies) return { ...rule, varies, amount: rule.times[0]?.amount ?? "" };
  return { ...rule, varies, times: rule.times.map(({ at }) => ({ at, amount: rule.amount })) };
}

/** Proposes a time of day where the rhythm needs one. How many times a day is never proposed. */
export function withRhythm(rule: TypedRule, rhythm: Rhythm, routine: Routine): TypedRule {
  const usual = rule.times[0]?.at || routine.breakfastAt;
  const chosen = { ...rule, rhythm };
  if (rhythm === "daily" || rhythm === "asNeeded") return chosen;
  if (rhythm === "interval" || rhythm === "afterLast") {
    return { ...chosen, first: rule.first || usual };
  }
  return rule.times.length > 0 ? chosen : withTimes(chosen, [usual]);
}

/** The same doses at times that stay put when the clocks change, or else times still to choose. */
export function withFixedTimes(rule: TypedRule): TypedRule {
  const hours = parseHours(rule.hours) || NaN;
  const daily: TypedRule = { ...rule, rhythm: "daily", varies: false, times: [] };
  if (!isTime(rule.first)) return daily;
  if (hours > 24 && hours % 24 === 0) {
    return withTimes({ ...daily, rhythm: "everyFewDays", everyDays: `${hours / 24}` }, [
      rule.first,
    ]);
  }
  const count = 24 / hours;
  const fits = Number.isInteger(count) && count <= SCHEDULE_LIMITS.timesPerRule;
  return fits ? withTimes(daily, spread(rule.first, count).sort()) : daily;
}
