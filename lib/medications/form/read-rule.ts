import type { ClockRule, Rule, RuleOf } from "@/lib/dosing/schema";
import { SCHEDULE_LIMITS as LIMITS } from "@/lib/dosing/vocabulary";
import type { TypedRule } from "./rule";
import type { FieldReader } from "./typed";

const MOST_WEEKS = 520;
const MOST_MONTHS = 120;

function readTimes(typed: TypedRule, read: FieldReader): ClockRule["times"] {
  if (typed.times.length === 0) read.refuse("times", { code: "timesADay" });
  const shared = typed.varies ? null : read.quantity("amount", typed.amount);
  return typed.times.map(({ at, amount }, index) => {
    const field = read.within(`times.${index}`);
    field.time("at", at);
    const isRepeat = typed.times.findIndex((time) => time.at === at) < index;
    if (isRepeat) field.refuse("at", { code: "sameTime" });
    return { at, quantity: shared ?? field.quantity("amount", amount) };
  });
}

function readAsNeeded(typed: TypedRule, read: FieldReader): RuleOf<"asNeeded"> {
  const { amount, minHours, maximum } = typed;
  return {
    kind: "asNeeded",
    quantity: read.quantity("amount", amount),
    ...(minHours.trim() && { minHours: read.hours("minHours", minHours, 0) }),
    ...(maximum.trim() && { maxQuantityPer24h: read.quantity("maximum", maximum) }),
  };
}

function readRule(typed: TypedRule, read: FieldReader): Rule | null {
  const { rhythm: kind, weekdays } = typed;
  const times = (): ClockRule["times"] => readTimes(typed, read);
  const every = (field: `every${"Days" | "Weeks" | "Months"}`, max: number): { every?: number } => {
    const value = read.whole(field, typed[field], max);
    return value === 1 ? {} : { every: value };
  };

  switch (kind) {
    case null:
      read.refuse("rhythm", { code: "rhythm" });
      return null;
    case "daily":
      return { kind, times: times() };
    case "everyFewDays":
      return { kind: "daily", ...every("everyDays", LIMITS.days), times: times() };
    case "weekly":
      if (weekdays.length === 0) read.refuse("weekdays", { code: "weekdays" });
      return { kind, weekdays, ...every("everyWeeks", MOST_WEEKS), times: times() };
    case "monthly": {
      const day = read.whole("day", typed.day, 31);
      return { kind, day, ...every("everyMonths", MOST_MONTHS), times: times() };
    }
    case "cycle": {
      const on = read.whole("on", typed.on, LIMITS.days);
      return { kind, on, off: read.whole("off", typed.off, LIMITS.days, 0), times: times() };
    }
    case "interval":
    case "afterLast":
      return {
        kind,
        hours: read.hours("hours", typed.hours, LIMITS.minHours),
        first: read.time("first", typed.first),
        quantity: read.quantity("amount", typed.amount),
      };
    case "asNeeded":
      return readAsNeeded(typed, read);
  }
}

/** The rules that hold side by side, in one stage or in a schedule that has no stages. */
export function readRules(list: readonly TypedRule[], read: FieldReader): Rule[] {
  return list.flatMap((typed, index) => {
    const field = read.within(`rules.${index}`);
    const isSole = typed.rhythm === "asNeeded" || typed.rhythm === "afterLast";
    const isSecond = list.findIndex(({ rhythm }) => rhythm === typed.rhythm) < index;
    if (isSole && isSecond) field.refuse("rhythm", { code: "onlyOne" });
    return readRule(typed, field) ?? [];
  });
}
