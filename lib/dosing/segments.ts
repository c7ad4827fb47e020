import type { Slot } from "./regimen";
import type { Schedule, ScheduleVersion, ZoneVersion } from "./schema";
import { instantFor } from "./zones";

/** The stretch of time for which one version holds: `from` included, `until` not. */
export interface Segment {
  from: number;
  until: number;
  /** Where an end is the start of a local day. Days then decide, whatever travel does to them. */
  fromDate?: string;
  untilDate?: string;
  schedule: Schedule | null;
}

/**
 * A later edit overrules whatever was waiting to hold after it. Without `zones`, a day begins
 * where it did when the edit was made.
 */
export function segmentsOf(
  versions: readonly ScheduleVersion[],
  zones?: readonly ZoneVersion[],
): Segment[] {
  const segments: Segment[] = [];
  for (const { effectiveFrom, effectiveOn: fromDate, schedule } of [...versions].reverse()) {
    const stated = effectiveFrom ? Date.parse(effectiveFrom) : -Infinity;
    const from = zones && fromDate ? instantFor(zones, fromDate, "00:00") : stated;
    const { from: until = Infinity, fromDate: untilDate } = segments[0] ?? {};
    if (from < until) segments.unshift({ from, until, fromDate, untilDate, schedule });
  }
  return segments;
}

export function holds(
  { from, until, fromDate, untilDate }: Segment,
  { date, dueAt }: Slot,
): boolean {
  const hasBegun = fromDate ? date >= fromDate : dueAt >= from;
  return hasBegun && (untilDate ? date < untilDate : dueAt < until);
}

export function scheduleAt(segments: readonly Segment[], instant: number): Schedule | null {
  return segments.find(({ from, until }) => from <= instant && instant < until)?.schedule ?? null;
}
