import { isPausedOn, phaseSpans } from "@/lib/dosing/phases";
import type { Regimen } from "@/lib/dosing/regimen";
import type { Schedule } from "@/lib/dosing/schema";
import { scheduleAt, segmentsOf } from "@/lib/dosing/segments";
import { instantFor, localDateAt } from "@/lib/dosing/zones";
import { dayNumber } from "@/lib/platform/time/days";
import type { Medication } from "../schema";
import { nextDoses } from "./outlook";

/** "History" came in a file as an order that had ended, and never held here. */
export type Standing = "draft" | "active" | "paused" | "finished" | "archived" | "history";

/** The schedule that holds at a moment, which is not the latest while a change is waiting. */
export function currentSchedule(medication: Medication, now: number): Schedule | null {
  return scheduleAt(segmentsOf(medication.versions), now) ?? medication.schedule;
}

function hasRunOut(schedule: Schedule, regimen: Regimen, today: string): boolean {
  const spans = phaseSpans(schedule).filter(({ lastDay }) => lastDay >= dayNumber(today));
  const rules = spans.flatMap((span) => span.rules);
  if (rules.length === 0) return true;
  const isOpenEnded = schedule.pauses?.some((pause) => !pause.to);
  if (!schedule.totalDoses || isOpenEnded || rules.some(({ kind }) => kind === "asNeeded")) {
    return false;
  }
  return nextDoses(regimen, instantFor(regimen.clock.zones, today, "00:00"), 1).length === 0;
}

export function standingOf(medication: Medication, regimen: Regimen, now: number): Standing {
  const { status, versions } = medication;
  if (status === "draft") return "draft";
  if (status === "archived") return versions.length > 0 ? "archived" : "history";
  const today = localDateAt(regimen.clock.zones, now);
  const ahead = segmentsOf(versions).filter(({ until }) => until > now);
  if (ahead.every(({ schedule }) => !schedule || hasRunOut(schedule, regimen, today))) {
    return "finished";
  }
  const schedule = currentSchedule(medication, now);
  return schedule && isPausedOn(schedule, today) ? "paused" : "active";
}
