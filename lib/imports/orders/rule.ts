import type { Rule } from "@/lib/dosing/schema";
import { SCHEDULE_LIMITS, type Weekday, WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { Routine } from "@/lib/patients/schema";
import { dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { asNeededRule, limitIn } from "./as-needed";
import {
  type Amount,
  type Dosage,
  dosesPerDay,
  type Doubts,
  HOURS_IN,
  type Rhythm,
} from "./dosage";
import { type Slot, slotsOf } from "./slots";

/** A rule, with an anchor for each of its times. */
export interface AnchoredRule {
  rule: Rule;
  anchors: string[];
}

interface Setting {
  dosage: Dosage;
  quantity: number;
  start: string;
  routine: Routine;
  doubts: Doubts;
}

/** Beyond this, a number of days is more often a supply that was coded as a rhythm. */
const LONG_GAP_DAYS = 31;

const SPREAD_OVER_WEEK: Weekday[][] = [
  ["mon", "thu"],
  ["mon", "wed", "fri"],
  ["mon", "wed", "fri", "sun"],
  ["mon", "tue", "wed", "thu", "fri"],
  ["mon", "tue", "wed", "thu", "fri", "sat"],
  [...WEEKDAYS],
];

type Days =
  | { kind: "daily"; every?: number }
  | { kind: "weekly"; weekdays: Weekday[]; every?: number }
  | { kind: "monthly"; day: number; every?: number };

function onDays(days: Days, timesADay: number | null, setting: Setting): AnchoredRule | null {
  const { dosage, quantity, routine, doubts } = setting;
  if (timesADay !== null && !Number.isInteger(timesADay)) return null;
  if ((timesADay ?? 1) > SCHEDULE_LIMITS.timesPerRule) return null;
  const slots = slotsOf(dosage, timesADay, routine, doubts);
  const { every = 1, ...rest } = days;
  const times = slots.map(({ at }) => ({ at, quantity }));
  const rule = { ...rest, ...(every !== 1 && { every }), times };
  return { rule, anchors: slots.map(({ anchor }) => anchor) };
}

function everyDay({ weekdays }: Dosage): Days {
  return weekdays.length > 0 ? { kind: "weekly", weekdays } : { kind: "daily" };
}

function interval(hours: number, setting: Setting): AnchoredRule | null {
  const { dosage, quantity, routine, doubts } = setting;
  // Only the meal is named in "every 8 hours with meals", not the times.
  const moments = dosage.moments.filter((code) => !/^[AP]?C$/.test(code));
  const named = dosage.clockTimes.length || moments.length;
  if (named > 1) return onDays(everyDay(dosage), 24 / hours, setting);
  if (dosage.weekdays.length > 0) return null;
  const first = { ...dosage, moments: named ? moments : ["WAKE"], offset: null };
  const [{ at, anchor }] = slotsOf(first, 1, routine, doubts) as [Slot];
  return { rule: { kind: "interval", hours, first: at, quantity }, anchors: [anchor] };
}

function weekly(times: number, every: number, setting: Setting): AnchoredRule | null {
  const { dosage, start, doubts } = setting;
  const named = dosage.weekdays;
  if (named.length > 0) {
    if (times % named.length !== 0) doubts.add("timesDiffer");
    return onDays(
      { kind: "weekly", weekdays: named, every },
      Math.ceil(times / named.length),
      setting,
    );
  }
  if (times > 1 || !dosage.start) doubts.add("daysProposed");
  const first = weekdayIndex(dayNumber(start));
  const weekdays = times === 1 ? WEEKDAYS.slice(first, first + 1) : SPREAD_OVER_WEEK[times - 2];
  if (!weekdays || (times > 1 && every > 1)) return null;
  return onDays({ kind: "weekly", weekdays, every }, 1, setting);
}

function byRhythm(
  { times: { low: times }, period, unit }: Rhythm,
  setting: Setting,
): AnchoredRule | null {
  const { dosage, start, doubts } = setting;
  if (unit === "mo") {
    if (times !== 1 || dosage.weekdays.length > 0) return null;
    if (!dosage.start) doubts.add("daysProposed");
    return onDays({ kind: "monthly", day: Number(start.slice(8)), every: period.low }, 1, setting);
  }
  const hours = period.low * HOURS_IN[unit];
  const days = hours / 24;
  if (days === 1) return onDays(everyDay(dosage), times, setting);
  if (Number.isInteger(days / 7)) return weekly(times, days / 7, setting);
  if (!Number.isInteger(days)) return interval(hours / times, setting);
  if (times !== 1 || dosage.weekdays.length > 0) return null;
  if (days > LONG_GAP_DAYS) doubts.add("longGap");
  if (!dosage.start) doubts.add("daysProposed");
  return onDays({ kind: "daily", every: days }, 1, setting);
}

function checkLimit(dosage: Dosage, dose: Amount, rule: Rule, doubts: Doubts): void {
  const most = limitIn(dosage, dose);
  if (most === null || !dosage.limit) return;
  const listed = "times" in rule ? rule.times.length : 1;
  const perDay = dosage.rhythm ? dosesPerDay(dosage.rhythm) : listed;
  const doses = Math.max(1, Math.floor((perDay * dosage.limit.hours) / 24));
  if (doses * dose.low > most + 1e-9) doubts.add("overLimit");
}

/** The rule for one dosage that begins on `start`. Null comes with a doubt that says why. */
export function ruleOf(
  dosage: Dosage,
  start: string,
  routine: Routine,
  doubts: Doubts,
): AnchoredRule | null {
  const { amount, rhythm, clockTimes, moments, weekdays, count } = dosage;
  const isTimed = rhythm || count === 1 || clockTimes.length + moments.length + weekdays.length > 0;
  if (!isTimed && !dosage.asNeeded) doubts.add("rhythmMissing");
  if (!amount) doubts.add("amountMissing");
  if (!amount || (!isTimed && !dosage.asNeeded)) return null;
  if (dosage.asNeeded) return { rule: asNeededRule(dosage, amount, doubts), anchors: [] };
  if (rhythm && [rhythm.times, rhythm.period].some(({ low, high }) => low !== high)) {
    doubts.add("rhythmRange");
    return null;
  }
  const setting = { dosage, quantity: amount.low, start, routine, doubts };
  const anchored = rhythm ? byRhythm(rhythm, setting) : onDays(everyDay(dosage), null, setting);
  if (anchored) checkLimit(dosage, amount, anchored.rule, doubts);
  else doubts.add("unsupported");
  return anchored;
}
