import type { Rule, Schedule } from "@/lib/dosing/schema";
import { fallsOn } from "@/lib/dosing/rhythm";
import { dayNumber } from "@/lib/platform/time/days";
import { phaseSpans } from "@/lib/dosing/phases";
import type { FieldReader } from "./typed";

const DAYS_COMPARED = 62;

/** Refuses what the server would store, but nobody can have meant. */
export function checkSense(schedule: Schedule, isStaged: boolean, read: FieldReader): void {
  for (const [stage, { rules }] of schedule.phases.entries()) {
    const field = isStaged ? read.within(`stages.${stage}`) : read;
    for (const [index, rule] of rules.entries()) {
      if (rule.kind !== "asNeeded" || rule.quantity <= (rule.maxQuantityPer24h ?? Infinity))
        continue;
      field.refuse(`rules.${index}.maximum`, { code: "belowOneDose" });
    }
  }
  const rules = schedule.phases.flatMap((phase) => phase.rules);
  if (rules.length === 0) read.refuse("stages", { code: "onlyBreaks" });
  else if (schedule.totalDoses && rules.every((rule) => rule.kind === "asNeeded")) {
    read.refuse("count", { code: "nothingToCount" });
  }
}

function timesOn(rules: readonly Rule[], firstDay: number, day: number): string[] {
  return rules.flatMap((rule) =>
    "times" in rule && fallsOn(rule, firstDay, day) ? rule.times.map(({ at }) => at) : [],
  );
}

/** Whether two rules name one time of one day soon, so that their amounts add up. */
export function hasOverlap(schedule: Schedule, today: string): boolean {
  return phaseSpans(schedule).some(({ firstDay, lastDay, rules }) => {
    const from = Math.max(firstDay, dayNumber(today));
    for (
      let day = from;
      rules.length > 1 && day <= Math.min(lastDay, from + DAYS_COMPARED);
      day++
    ) {
      const times = timesOn(rules, firstDay, day);
      if (new Set(times).size < times.length) return true;
    }
    return false;
  });
}
