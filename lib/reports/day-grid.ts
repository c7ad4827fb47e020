import { phaseSpans } from "@/lib/dosing/phases";
import type { Rule, Schedule } from "@/lib/dosing/schema";
import { partOfDay, type PartOfDay, PARTS_OF_DAY } from "@/lib/dosing/timing";
import { dayNumber } from "@/lib/platform/time/days";

export interface GridDose {
  at: string;
  quantity: number;
}

function everyDayTimes(rule: Rule): GridDose[] | null {
  if (rule.kind === "daily") return (rule.every ?? 1) === 1 ? rule.times : null;
  if (rule.kind === "cycle") return rule.off === 0 ? rule.times : null;
  if (rule.kind !== "weekly") return null;
  return new Set(rule.weekdays).size === 7 && (rule.every ?? 1) === 1 ? rule.times : null;
}

/** The small hours follow the late evening. */
function placeInDay({ at }: GridDose): string {
  return `${at < "12:00" && partOfDay(at) === "night" ? 1 : 0}${at}`;
}

/**
 * A schedule's doses from morning to night, or null unless every day from today is the same. A
 * weekly medicine or a taper in a daily grid would invite an overdose.
 */
export function dayGridOf(schedule: Schedule, today: string): Map<PartOfDay, GridDose[]> | null {
  const day = dayNumber(today);
  const [span, ...later] = phaseSpans(schedule).filter(({ lastDay }) => lastDay >= day);
  if (!span || span.firstDay > day || later.length > 0) return null;
  const times = span.rules.map(everyDayTimes);
  if (times.length === 0 || times.includes(null)) return null;
  const doses = times.flatMap((each) => each ?? []);
  doses.sort((a, b) => placeInDay(a).localeCompare(placeInDay(b)));
  return new Map(
    PARTS_OF_DAY.map((part) => [part, doses.filter(({ at }) => partOfDay(at) === part)]),
  );
}
