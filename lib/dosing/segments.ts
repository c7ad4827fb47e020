import type { Schedule, ScheduleVersion } from "./schema";

/** The stretch of time for which one version holds: `from` included, `until` not. */
export interface Segment {
  from: number;
  until: number;
  schedule: Schedule | null;
}

/** A later edit overrules whatever was waiting to hold after it. */
export function segmentsOf(versions: readonly ScheduleVersion[]): Segment[] {
  const segments: Segment[] = [];
  let until = Infinity;
  for (const { effectiveFrom, schedule } of [...versions].reverse()) {
    const from = effectiveFrom ? Date.parse(effectiveFrom) : -Infinity;
    if (from >= until) continue;
    segments.unshift({ from, until, schedule });
    until = from;
  }
  return segments;
}

export function scheduleAt(segments: readonly Segment[], instant: number): Schedule | null {
  return segments.find(({ from, until }) => from <= instant && instant < until)?.schedule ?? null;
}
