import { MINUTE } from "@/lib/platform/time/zone";
import type { PatientClock } from "./regimen";
import type { DoseEvent } from "./schema";
import { DEFAULT_SNOOZE_MINUTES, MAX_SNOOZES } from "./vocabulary";

const SHORTEST_WINDOW = 60 * MINUTE;

/** The time in which an unanswered dose is open. */
export interface DoseWindow {
  /** Every moment at which it rings, its due time first. */
  rings: number[];
  closesAt: number;
  snoozedUntil: number | null;
  snoozesLeft: number;
}

/**
 * A dose rings when due and at each repeat. A snooze moves the next repeat and keeps the dose
 * open. Nothing keeps it open once the same medicine's next dose is due.
 */
export function windowOf(
  dueAt: number,
  nextDueAt: number,
  snoozes: readonly DoseEvent[],
  { repeatMinutes, repeatCount }: PatientClock,
): DoseWindow {
  const gap = repeatMinutes * MINUTE;
  const series = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => first + index * gap);

  let rings = series(dueAt, 1 + repeatCount);
  let closesAt = Math.min(dueAt + Math.max(SHORTEST_WINDOW, gap * (1 + repeatCount)), nextDueAt);
  let snoozedUntil: number | null = null;
  let snoozesLeft = MAX_SNOOZES;

  for (const snooze of snoozes) {
    // A phone whose clock runs behind can snooze a dose "before" it was due.
    const at = Math.max(Date.parse(snooze.at), dueAt);
    if (snoozesLeft === 0 || at >= closesAt) break;
    snoozesLeft--;
    snoozedUntil = at + (snooze.minutes ?? DEFAULT_SNOOZE_MINUTES) * MINUTE;
    const rung = rings.filter((ring) => ring <= at);
    rings = [...rung, ...series(snoozedUntil, Math.max(1, rings.length - rung.length))];
    closesAt = Math.min(Math.max(closesAt, snoozedUntil + gap), nextDueAt);
  }
  return { rings: rings.filter((ring) => ring < closesAt), closesAt, snoozedUntil, snoozesLeft };
}
