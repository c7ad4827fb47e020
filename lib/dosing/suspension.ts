import { addDays } from "@/lib/platform/time/days";
import type { PatientClock } from "./regimen";
import type { Suspension } from "./schema";
import { instantFor } from "./zones";

/** A time without alarms: `from` included, `until` not. With no `until`, it lasts until ended. */
export type SuspendedTime = Pick<Suspension, "from" | "until">;

export function endOf({ until }: SuspendedTime): number {
  return until ? Date.parse(until) : Infinity;
}

/** Those that hold at some moment from `first` to `last`, both included. */
export function suspensionsDuring<T extends SuspendedTime>(
  suspensions: readonly T[] = [],
  first: number,
  last: number = first,
): T[] {
  return suspensions.filter((each) => Date.parse(each.from) <= last && first < endOf(each));
}

/** Whether alarms are off for any part of a local day. */
export function isSuspendedOn({ zones, suspensions }: PatientClock, date: string): boolean {
  if (!suspensions?.length) return false;
  const last = instantFor(zones, addDays(date, 1), "00:00") - 1;
  return suspensionsDuring(suspensions, instantFor(zones, date, "00:00"), last).length > 0;
}

/** When alarms are next on, across suspensions that meet. `at` itself if they are on then. */
export function alarmsResumeAt(suspensions: readonly SuspendedTime[], at: number): number {
  const holding = suspensionsDuring(suspensions, at);
  return holding.length > 0 ? alarmsResumeAt(suspensions, Math.max(...holding.map(endOf))) : at;
}
