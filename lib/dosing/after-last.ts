import { dateOfDay } from "@/lib/platform/time/days";
import { HOUR } from "@/lib/platform/time/zone";
import { clockKey, doseId } from "./dose-id";
import type { History } from "./history";
import { type PhaseSpan, phaseSpans } from "./phases";
import type { DoseEvent, RuleOf } from "./schema";
import type { Segment } from "./segments";

interface Step {
  from: number;
  length: number;
}

export function afterLastSeries(span: PhaseSpan, rule: RuleOf<"afterLast">): string {
  return `${clockKey(dateOfDay(span.firstDay), rule.first)}-after`;
}

/** The gap of one series under each version that has it, so that an edit continues the chain. */
function stepsOf(series: string, segments: readonly Segment[]): Step[] {
  return segments.flatMap(({ from, schedule }) =>
    (schedule ? phaseSpans(schedule) : []).flatMap((span) =>
      span.rules
        .filter((rule) => rule.kind === "afterLast")
        .filter((rule) => afterLastSeries(span, rule) === series)
        .map((rule) => ({ from, length: Math.round(rule.hours * HOUR) })),
    ),
  );
}

/** A gap that an edit shortens may be over already. The dose is then due at the edit. */
function nextDue(anchor: number, steps: readonly Step[]): number {
  for (const [index, step] of steps.entries()) {
    const due = index === 0 ? anchor + step.length : Math.max(anchor + step.length, step.from);
    if (due < (steps[index + 1]?.from ?? Infinity)) return due;
  }
  return Infinity;
}

function answersByOrdinal(series: string, history: History): Map<number, DoseEvent> {
  const prefix = doseId(history.medicationId, `${series}-`);
  const answers = new Map<number, DoseEvent>();
  for (const [id, { answer }] of history.outcomes) {
    if (answer && id.startsWith(prefix)) answers.set(Number(id.slice(prefix.length)), answer);
  }
  return answers;
}

/**
 * When each dose of a series is due: some hours after the last one was taken or, after a miss or
 * a skip, after it was due. An answered dose keeps the moment that it had when it was answered.
 */
export function* afterLastMoments(
  series: string,
  firstDue: number,
  history: History,
): Generator<{ ordinal: number; dueAt: number }> {
  const steps = stepsOf(series, history.segments);
  const answers = answersByOrdinal(series, history);
  const answeredOrdinals = [...answers.keys()].sort((a, b) => b - a);
  let latestTaken = -Infinity;
  let due = firstDue;
  for (let ordinal = 0; due < Infinity; ordinal++) {
    const answer = answers.get(ordinal);
    const dueAt = answer?.dueAt ? Date.parse(answer.dueAt) : due;
    yield { ordinal, dueAt };

    const takenAt = answer?.action === "taken" ? Date.parse(answer.at) : null;
    if (answer) answeredOrdinals.pop();
    latestTaken = Math.max(latestTaken, takenAt ?? -Infinity);
    const laterAnswer = answers.get(answeredOrdinals.at(-1) ?? -1);
    const counted = nextDue(Math.max(takenAt ?? dueAt, latestTaken), steps);
    // An old dose that was taken very late must not push its followers past one already answered.
    const isOvertaking = laterAnswer?.dueAt && counted > Date.parse(laterAnswer.dueAt);
    due = isOvertaking ? nextDue(dueAt, steps) : counted;
  }
}
