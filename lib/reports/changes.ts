import { isDeepStrictEqual } from "node:util";
import { isPausedOn, phaseSpans } from "@/lib/dosing/phases";
import type { DateRange } from "@/lib/dosing/regimen";
import type { Rule, Schedule, ScheduleVersion, ZoneVersion } from "@/lib/dosing/schema";
import { segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { addDays, dateOfDay, dayNumber } from "@/lib/platform/time/days";

/** A schedule and the local day from which it holds. Empty: from its own start. */
export interface Era {
  from: string;
  schedule: Schedule | null;
}

/** What holds at the end of a day. A rest between stages is "on", with no rules. */
interface State {
  kind: "on" | "paused" | "stopped" | "outside";
  rules: readonly Rule[];
}

export interface ScheduleChange {
  date: string;
  kind: "started" | "changed" | "paused" | "resumed" | "stopped" | "ended";
  /** The rules from that day on, where doses go on. */
  rules: readonly Rule[] | null;
  /** Those that they replace. */
  before: readonly Rule[] | null;
}

export function erasOf(versions: readonly ScheduleVersion[], zones: readonly ZoneVersion[]): Era[] {
  return segmentsOf(versions).map(({ from, fromDate, schedule }) => ({
    from: fromDate ?? (from === -Infinity ? "" : localDateAt(zones, from)),
    schedule,
  }));
}

function stateOn(eras: readonly Era[], date: string): State {
  const era = eras.findLast(({ from }) => from <= date);
  if (!era?.schedule) return { kind: era ? "stopped" : "outside", rules: [] };
  const day = dayNumber(date);
  const span = phaseSpans(era.schedule).find((one) => one.firstDay <= day && day <= one.lastDay);
  if (!span) return { kind: "outside", rules: [] };
  return { kind: isPausedOn(era.schedule, date) ? "paused" : "on", rules: span.rules };
}

/** The days of a range on which anything can have changed. */
function turningDays(eras: readonly Era[], range: DateRange): string[] {
  const dates = eras.flatMap(({ from, schedule }) => {
    if (!schedule) return [from];
    const days = phaseSpans(schedule).flatMap(({ firstDay, lastDay }) => [firstDay, lastDay + 1]);
    const pauses = (schedule.pauses ?? []).flatMap(({ from, to }) => [from, to && addDays(to, 1)]);
    return [from, ...days.filter(Number.isFinite).map(dateOfDay), ...pauses];
  });
  const known = [...new Set(dates)].filter((date) => date !== undefined);
  return known.filter((date) => range.from <= date && date <= range.to).sort();
}

function kindOf(before: State, after: State): ScheduleChange["kind"] | null {
  if (after.kind === "on") {
    if (before.kind === "on")
      return isDeepStrictEqual(before.rules, after.rules) ? null : "changed";
    return before.kind === "outside" ? "started" : "resumed";
  }
  if (after.kind === "paused") return before.kind === "paused" ? null : "paused";
  if (before.kind === "stopped" || before.kind === "outside") return null;
  return after.kind === "stopped" ? "stopped" : "ended";
}

/** Edits, pauses and the steps of a taper, oldest first. Of a day's edits, the last counts. */
export function changesIn(eras: readonly Era[], range: DateRange): ScheduleChange[] {
  return turningDays(eras, range).flatMap((date) => {
    const [before, after] = [stateOn(eras, addDays(date, -1)), stateOn(eras, date)];
    const kind = kindOf(before, after);
    if (!kind) return [];
    const rules = after.kind === "on" ? after.rules : null;
    return [{ date, kind, rules, before: kind === "changed" ? before.rules : null }];
  });
}

/** The last rules that held within a range. Empty where none did. */
export function lastRulesIn(eras: readonly Era[], range: DateRange): readonly Rule[] {
  const states = [range.from, ...turningDays(eras, range)].map((date) => stateOn(eras, date));
  return states.findLast(({ kind, rules }) => kind === "on" && rules.length > 0)?.rules ?? [];
}
