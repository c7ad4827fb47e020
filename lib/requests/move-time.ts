import { phaseSpans } from "@/lib/dosing/phases";
import type { ClockRule, Rule, Schedule } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { reschedule } from "@/lib/medications/form/pauses";
import type { Medication, MedicationChange } from "@/lib/medications/schema";
import { dayNumber } from "@/lib/platform/time/days";

// Only times on the clock can be moved. An interval's first time also numbers its doses.

export interface Move {
  from: string;
  to: string;
}

export interface Present {
  now: number;
  /** The patient's local date. */
  today: string;
}

function isClockRule(rule: Rule): rule is ClockRule {
  return "times" in rule;
}

/** The times of day in each stage that holds now or is still to come. */
export function timesByStage(
  { versions }: Pick<Medication, "versions">,
  { now, today }: Present,
): string[][] {
  return segmentsOf(versions)
    .flatMap(({ schedule, until }) => (schedule && until > now ? phaseSpans(schedule) : []))
    .filter(({ lastDay }) => lastDay >= dayNumber(today))
    .map(({ rules }) =>
      rules.filter(isClockRule).flatMap(({ times }) => times.map(({ at }) => at)),
    );
}

export function movableTimes(medication: Pick<Medication, "versions">, present: Present): string[] {
  return [...new Set(timesByStage(medication, present).flat())].sort();
}

function movedRule(rule: Rule, { from, to }: Move): Rule {
  // A stage that is over may hold both times, and is left as it was.
  if (!isClockRule(rule) || rule.times.some(({ at }) => at === to)) return rule;
  const times = rule.times.map((time) => (time.at === from ? { ...time, at: to } : time));
  return { ...rule, times: times.sort((a, b) => a.at.localeCompare(b.at)) };
}

export function movedSchedule(schedule: Schedule, move: Move): Schedule {
  const phases = schedule.phases.map((phase) => {
    return { ...phase, rules: phase.rules.map((rule) => movedRule(rule, move)) };
  });
  return { ...schedule, phases };
}

/** The edits that move a time, in the schedule of now and in any that is waiting. */
export function moveTime(
  medication: Pick<Medication, "versions">,
  move: Move,
  now: number,
): MedicationChange[] {
  return reschedule(medication, (schedule) => movedSchedule(schedule, move), now);
}
