import { type PhaseSpan, phaseSpans } from "./phases";
import type { Schedule } from "./schema";
import { dateOfDay, dayNumber } from "@/lib/platform/time/days";
import { ruleWords, type Speech } from "./rule-words";

export interface StageWords {
  /** As "3 May to 5 May (3 days)". Null where the schedule has only this stage. */
  when: string | null;
  /** One sentence for each rule. */
  lines: string[];
  isCurrent: boolean;
}

export interface ScheduleText {
  stages: StageWords[];
  /** The start, the end, the count and the pauses. */
  notes: string[];
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function spanWords({ firstDay, lastDay }: PhaseSpan, { t, date }: Speech): string {
  const from = date(dateOfDay(firstDay));
  if (lastDay === Infinity) return t("stage.open", { from });
  return t("stage.days", { from, to: date(dateOfDay(lastDay)), days: lastDay - firstDay + 1 });
}

function pauseWords({ pauses = [] }: Schedule, { t, date }: Speech): string[] {
  return pauses.map(({ from, to }) => {
    if (!to) return t("pause.open", { from: date(from) });
    return t(from === to ? "pause.day" : "pause.days", { from: date(from), to: date(to) });
  });
}

/** Says any valid schedule in plain words. Stages that its end cuts off are left out. */
export function describeSchedule(schedule: Schedule, speech: Speech, today: string): ScheduleText {
  const { t } = speech;
  const spans = phaseSpans(schedule);
  const only = spans.length === 1 ? spans[0] : undefined;
  const day = dayNumber(today);
  const stages = spans.map((span) => ({
    when: only ? null : sentence(spanWords(span, speech)),
    lines: span.rules.length
      ? span.rules.map((rule) => sentence(ruleWords(rule, speech)))
      : [t("stage.rest")],
    isCurrent: span.firstDay <= day && day <= span.lastDay,
  }));
  // "From January" under an amount that was changed today would misstate the months between.
  const isOngoing = only?.lastDay === Infinity && schedule.start < today;
  const began = t("stage.began", { from: speech.date(schedule.start) });
  const notes = [
    ...(only ? [sentence(isOngoing ? began : spanWords(only, speech))] : []),
    ...(schedule.totalDoses ? [t("totalDoses", { count: schedule.totalDoses })] : []),
    ...pauseWords(schedule, speech),
  ];
  return { stages, notes };
}

/** One line for a list: the stage that holds today, or else the nearest. */
export function briefSchedule(schedule: Schedule, speech: Speech, today: string): string {
  const { stages } = describeSchedule(schedule, speech, today);
  const nearest = today < schedule.start ? 0 : stages.length - 1;
  const current = stages.findIndex((stage) => stage.isCurrent);
  const index = current < 0 ? nearest : current;
  const text = stages[index]?.lines.join(". ") ?? "";
  if (stages.length === 1) return text;
  return speech.t("stage.brief", { text, number: index + 1, count: stages.length });
}
