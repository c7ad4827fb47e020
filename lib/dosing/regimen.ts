import { DAY } from "@/lib/platform/time/zone";
import type { DoseEvent, ScheduleVersion, Suspension, ZoneVersion } from "./schema";
import { zonesSince } from "./zones";

/**
 * How far around some days their events are read. It covers any zone's offset, the next day's
 * first dose, and a dose that travel has moved.
 */
export const EVENT_MARGIN = 4 * DAY;

/** What of a patient decides when their doses are due and how long they stay open. */
export interface PatientClock {
  zones: readonly ZoneVersion[];
  repeatMinutes: number;
  repeatCount: number;
  suspensions?: readonly Pick<Suspension, "from" | "until">[];
}

/** All that the dose rules need to know of one medicine. */
export interface Regimen {
  medicationId: string;
  versions: readonly ScheduleVersion[];
  /** At least those near the days asked for; all of them where `needsAllEvents` says so. */
  events: readonly DoseEvent[];
  clock: PatientClock;
}

/** Local dates, both included. */
export interface DateRange {
  from: string;
  to: string;
}

/** A place in a schedule. */
export interface Slot {
  key: string;
  /** The local day that it belongs to. */
  date: string;
  dueAt: number;
  quantity: number;
}

/** The patient's clock for one medicine: from the zone in which it was entered or confirmed. */
export function clockFor(
  patient: PatientClock,
  versions: readonly ScheduleVersion[],
  enteredAt: number,
): PatientClock {
  const confirmedAt = Date.parse(versions[0]?.effectiveFrom ?? "") || enteredAt;
  const zones = zonesSince(patient.zones, Math.max(enteredAt, confirmedAt));
  const { repeatMinutes, repeatCount, suspensions } = patient;
  return { zones, repeatMinutes, repeatCount, suspensions };
}

/** An `afterLast` dose hangs on every dose before it, and so does a count that spans an edit. */
export function needsAllEvents(versions: readonly ScheduleVersion[]): boolean {
  if (versions.length > 1 && versions.some(({ schedule }) => schedule?.totalDoses)) return true;
  const phases = versions.flatMap(({ schedule }) => schedule?.phases ?? []);
  return phases.some(({ rules }) => rules.some((rule) => rule.kind === "afterLast"));
}
