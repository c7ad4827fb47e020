import { dayNumber } from "@/lib/platform/time/days";
import type { Rule, Schedule } from "./schema";

/** A phase laid on the calendar, in day numbers. An open phase ends at infinity. */
export interface PhaseSpan {
  firstDay: number;
  lastDay: number;
  rules: readonly Rule[];
}

export function phaseSpans(schedule: Schedule): PhaseSpan[] {
  const endDay = schedule.end ? dayNumber(schedule.end) : Infinity;
  const spans: PhaseSpan[] = [];
  let firstDay = dayNumber(schedule.start);
  for (const { days = Infinity, rules } of schedule.phases) {
    if (firstDay > endDay) break;
    spans.push({ firstDay, lastDay: Math.min(firstDay + days - 1, endDay), rules });
    firstDay += days;
  }
  return spans;
}

export function rulesOn(schedule: Schedule, date: string): readonly Rule[] {
  const day = dayNumber(date);
  const span = phaseSpans(schedule).find(
    ({ firstDay, lastDay }) => firstDay <= day && day <= lastDay,
  );
  return span?.rules ?? [];
}

export function isPausedOn(schedule: Schedule, date: string): boolean {
  return schedule.pauses?.some(({ from, to }) => from <= date && (!to || date <= to)) ?? false;
}
