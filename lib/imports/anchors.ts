import type { Rule, Schedule } from "@/lib/dosing/schema";
import type { Order } from "@/lib/medications/schema";
import type { Routine } from "@/lib/patients/schema";

// An anchor says what a proposed time follows: `breakfastAt-30` (minutes), `awake2/5` (that part
// of the way from waking to bed) or `fixed` (the source gave the time). It is stored with a
// draft, so that the times can follow the person's day long after the file was read.

export const FIXED = "fixed";

const DAY_MINUTES = 24 * 60;
const RELATIVE = /^(wakeAt|breakfastAt|lunchAt|dinnerAt|bedAt)([+-]\d+)?$/;
const AWAKE = /^awake(\d+)\/([1-9]\d*)$/;

export function anchorAt(moment: keyof Routine, minutes = 0): string {
  return minutes === 0 ? moment : `${moment}${minutes > 0 ? "+" : ""}${minutes}`;
}

function toMinutes(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

function withinDay(minutes: number): number {
  return ((minutes % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
}

function toTime(minutes: number): string {
  const parts = [Math.floor(withinDay(minutes) / 60), withinDay(minutes) % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** Null for a fixed time. */
export function timeOf(anchor: string, routine: Routine): string | null {
  const [, moment, offset = 0] = RELATIVE.exec(anchor) ?? [];
  if (moment) return toTime(toMinutes(routine[moment as keyof Routine]) + Number(offset));
  const [, part, parts] = AWAKE.exec(anchor) ?? [];
  if (!parts) return null;
  const wake = toMinutes(routine.wakeAt);
  const awake = withinDay(toMinutes(routine.bedAt) - wake);
  return toTime(wake + Math.round((awake * Number(part)) / Number(parts) / 5) * 5);
}

/**
 * The order's schedule with its proposed times moved to this routine. Null where that would put
 * two doses that were apart on one minute, as when lunch and dinner are given the same time.
 */
export function followRoutine(
  { schedule, timeAnchors = [] }: Pick<Order, "schedule" | "timeAnchors">,
  routine: Routine,
): Schedule | null {
  if (!schedule) return null;
  let position = 0;
  let collides = false;
  const phases = schedule.phases.map((phase) => {
    const origins = new Map<string, string>();
    const move = (time: string): string => {
      const moved = timeOf(timeAnchors[position++] ?? FIXED, routine) ?? time;
      collides ||= (origins.get(moved) ?? time) !== time;
      origins.set(moved, time);
      return moved;
    };
    return { ...phase, rules: phase.rules.map((rule) => moveRule(rule, move)) };
  });
  return collides ? null : { ...schedule, phases };
}

function moveRule(rule: Rule, move: (time: string) => string): Rule {
  if ("first" in rule) return { ...rule, first: move(rule.first) };
  if (!("times" in rule)) return rule;
  const times = rule.times.map((time) => ({ ...time, at: move(time.at) }));
  return { ...rule, times: times.sort((a, b) => a.at.localeCompare(b.at)) };
}
