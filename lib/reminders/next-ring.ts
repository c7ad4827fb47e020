export interface Ringing {
  /** In time order. */
  rings: readonly number[];
  /** The due time, or the end of the last snooze. */
  opensAt: number;
}

export interface RingsSoFar {
  nextRingAt: number | null;
  lastRingAt: number | null;
}

/**
 * When something rings next. A moment in the past means at once, and is owed only if it was
 * waiting already or is the opening one: a repeat that a new setting puts into the past is not.
 */
export function nextRing(
  { rings, opensAt }: Ringing,
  soFar: RingsSoFar | undefined,
  now: number,
): number | null {
  const { nextRingAt = null, lastRingAt = null } = soFar ?? {};
  const left = rings.filter((ring) => ring >= opensAt && ring > (lastRingAt ?? -Infinity));
  return left.find((ring) => ring >= now || ring === opensAt || ring === nextRingAt) ?? null;
}
