import type { DoseEvent } from "./schema";

/** What a dose's events come to. */
export interface Outcome {
  /** The taken or skipped event that counts. */
  answer: DoseEvent | null;
  /** Every taken or skipped event that still stands; an undo must replace them all. */
  standing: DoseEvent[];
  snoozes: DoseEvent[];
}

export const UNANSWERED: Outcome = { answer: null, standing: [], snoozes: [] };

function byTime(a: DoseEvent, b: DoseEvent): number {
  return Date.parse(a.at) - Date.parse(b.at) || a.id.localeCompare(b.id);
}

/** Leaves out the events that a later one replaced, and the undo events themselves. */
export function standingEvents(events: readonly DoseEvent[]): DoseEvent[] {
  const replaced = new Set(events.map((event) => event.replaces));
  return events.filter((event) => event.action !== "undone" && !replaced.has(event.id));
}

/** A correction outranks a plain answer. Of plain ones the first counts: the rest are echoes. */
function choose(events: DoseEvent[]): DoseEvent | undefined {
  const corrections = events.filter((event) => event.replaces);
  return corrections.sort((a, b) => b.sequence - a.sequence)[0] ?? events.sort(byTime)[0];
}

function outcomeOf(events: readonly DoseEvent[]): Outcome {
  const clearings = events.filter((event) => event.action === "undone" && !event.replaces);
  const clearedUpTo = Math.max(-1, ...clearings.map((event) => event.sequence));
  const live = standingEvents(events).filter((event) => event.sequence > clearedUpTo);
  const taken = live.filter((event) => event.action === "taken");
  const skipped = live.filter((event) => event.action === "skipped");
  return {
    // A swallowed dose is a fact, so it beats a skip that was made without knowing of it.
    answer: choose(taken) ?? choose(skipped) ?? null,
    standing: [...taken, ...skipped],
    snoozes: live.filter((event) => event.action === "snoozed").sort(byTime),
  };
}

export function outcomesByDose(events: readonly DoseEvent[]): Map<string, Outcome> {
  const groups = new Map<string, DoseEvent[]>();
  for (const event of events) {
    if (event.doseId === null) continue;
    groups.set(event.doseId, [...(groups.get(event.doseId) ?? []), event]);
  }
  return new Map([...groups].map(([id, group]) => [id, outcomeOf(group)]));
}

/** Whether answers disagree, or two people each recorded the dose as taken. An echo is neither. */
export function isDisputed(standing: readonly DoseEvent[]): boolean {
  const taken = standing.filter((event) => event.action === "taken");
  const takers = new Set(taken.flatMap((event) => event.recordedById ?? []));
  return takers.size > 1 || (taken.length > 0 && taken.length < standing.length);
}
