import { type Dose, listDoses, statusOf } from "@/lib/dosing/doses";
import { phaseSpans } from "@/lib/dosing/phases";
import type { Regimen } from "@/lib/dosing/regimen";
import type { Rule } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { dateOfDay, dayNumber } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";
import { minus } from "./packs";
import { FORECAST_LIMITS } from "./vocabulary";

/** Last night's dose can still be open, and travel can move one by a day more. */
const DAYS_BACK = 2;
const FIRST_STRIDE = 32;
const OPEN_STATUSES: readonly string[] = ["upcoming", "due", "snoozed"];

interface Load {
  doses: number;
  quantity: number;
}

function total(loads: Load[]): Load {
  const sum = (key: keyof Load): number => loads.reduce((all, load) => all + load[key], 0);
  return { doses: sum("doses"), quantity: sum("quantity") };
}

function loadOf(rule: Rule): Load {
  if (rule.kind === "asNeeded") return { doses: 0, quantity: 0 };
  if ("times" in rule) return total(rule.times.map(({ quantity }) => ({ doses: 1, quantity })));
  const doses = Math.ceil(24 / rule.hours);
  return { doses, quantity: doses * rule.quantity };
}

/** The last day worth walking to, and the most that one day until then can ask for. */
function reachOf(regimen: Regimen, now: number): { lastDay: number; daily: number } {
  const today = dayNumber(localDateAt(regimen.clock.zones, now));
  const phases = segmentsOf(regimen.versions)
    .filter(({ until }) => until > now - DAYS_BACK * DAY)
    .flatMap(({ schedule }) => (schedule ? phaseSpans(schedule) : []))
    .map(({ firstDay, lastDay, rules }) => ({ firstDay, lastDay, ...total(rules.map(loadOf)) }))
    .filter(({ lastDay, doses }) => doses > 0 && lastDay >= today - DAYS_BACK);
  const most = (key: keyof Load | "lastDay"): number =>
    phases.reduce((highest, phase) => Math.max(highest, phase[key]), 0);
  const days = Math.min(FORECAST_LIMITS.days, Math.floor(FORECAST_LIMITS.doses / most("doses")));
  // Waiting for a schedule to begin uses up none of the limit.
  const start = Math.max(today, Math.min(...phases.map(({ firstDay }) => firstDay)));
  return { lastDay: Math.min(start + days, most("lastDay")), daily: most("quantity") };
}

/** The doses that are still to be taken, open ones included, in order and as far as they are read. */
export function* comingDoses(regimen: Regimen, now: number, until?: string): Generator<Dose> {
  const endless = (regimen.clock.suspensions ?? []).filter((suspension) => !suspension.until);
  const lastDay = Math.min(
    reachOf(regimen, now).lastDay,
    until ? dayNumber(until) : Infinity,
    // Nothing comes after the start of a suspension with no end, so the years are not walked.
    ...endless.map(({ from }) => dayNumber(localDateAt(regimen.clock.zones, Date.parse(from))) + 1),
  );
  let day = dayNumber(localDateAt(regimen.clock.zones, now)) - DAYS_BACK;
  // Counted and chained schedules are replayed from their start each time, so the strides grow.
  for (let stride = FIRST_STRIDE; day <= lastDay; day += stride, stride *= 2) {
    const range = { from: dateOfDay(day), to: dateOfDay(Math.min(lastDay, day + stride - 1)) };
    for (const dose of listDoses(regimen, range)) {
      if (OPEN_STATUSES.includes(statusOf(dose, now))) yield dose;
    }
  }
}

/** The day of the first dose that a stock cannot cover. Null if it covers all within the limits. */
export function runsOutOn(regimen: Regimen, quantity: number, now: number): string | null {
  const { lastDay, daily } = reachOf(regimen, now);
  // A generous count of the days, so that only a stock that surely lasts is spared the walk.
  if (quantity > daily * Math.max(0, lastDay - now / DAY + 3 * DAYS_BACK)) return null;

  let left = quantity;
  for (const dose of comingDoses(regimen, now)) {
    left = minus(left, dose.quantity);
    if (left < 0) return dose.date;
  }
  return null;
}
