import type { LogEntry } from "./log";
import type { Tally } from "./schema";
import type { Result } from "./vocabulary";

export function emptyTally(): Tally {
  const counted = { due: 0, taken: 0, onTime: 0, late: 0, skipped: 0, missed: 0 };
  const leftOut = { pending: 0, suspended: 0, takenWhileSuspended: 0, beforeEntry: 0, asNeeded: 0 };
  return { ...counted, ...leftOut };
}

const FIELDS = Object.keys(emptyTally()) as (keyof Tally)[];

/** Adds one dose to a tally. */
export function count(tally: Tally, { result, suspended }: LogEntry): void {
  const isTaken = result === "onTime" || result === "late";
  if (suspended && result !== "pending") {
    tally.suspended++;
    if (isTaken) tally.takenWhileSuspended++;
    return;
  }
  tally[result]++;
  if (isTaken) tally.taken++;
  if (isTaken || result === "skipped" || result === "missed") tally.due++;
}

export function sumTallies(tallies: readonly Tally[]): Tally {
  const sum = emptyTally();
  for (const tally of tallies) for (const field of FIELDS) sum[field] += tally[field];
  return sum;
}

/** A whole percentage that is 100 only for all, and 0 only for none. Null of nothing. */
export function percentOf(part: number, whole: number): number | null {
  if (whole === 0) return null;
  if (part === 0 || part === whole) return (part / whole) * 100;
  return Math.min(99, Math.max(1, Math.round((part * 100) / whole)));
}

export function percentTaken({ taken, due }: Pick<Tally, "taken" | "due">): number | null {
  return percentOf(taken, due);
}

export type Mark = Result | "suspended" | "pending" | "beforeEntry" | "asNeeded" | "none";

const BY_WEIGHT = [
  ...["missed", "skipped", "late", "suspended", "onTime"],
  ...["pending", "beforeEntry", "asNeeded"],
] as Exclude<Mark, "none">[];

/** The one result that stands for a day: that which most needs a look. */
export function markOf(tally: Tally): Mark {
  return BY_WEIGHT.find((mark) => tally[mark] > 0) ?? "none";
}
