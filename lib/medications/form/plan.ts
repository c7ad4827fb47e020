import type { Phase, Schedule } from "@/lib/dosing/schema";
import { SCHEDULE_LIMITS as LIMITS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { readRules } from "./read-rule";
import { BLANK_RULE, toTypedRule, type TypedRule } from "./rule";
import type { FieldReader } from "./typed";

export type Ending = "days" | "date" | "count";

export interface TypedStage {
  days: string;
  /** None: a break. */
  rules: TypedRule[];
}

/** A schedule as it is typed. */
export interface Plan {
  /** Whether `stages` holds, or `rules`. Both are kept, so a slip of the finger loses neither. */
  isStaged: boolean;
  rules: TypedRule[];
  stages: TypedStage[];
  /** "Today" is no date yet, since a form may be finished tomorrow. "Kept" is for an edit. */
  begins: "kept" | "today" | "tomorrow" | "date";
  start: string;
  /** Whether the schedule of now goes on until a later start. */
  bridges: boolean;
  endings: Ending[];
  days: string;
  end: string;
  count: string;
  /** The numbers that were typed as "so many more", for a medicine that is under way. */
  fromNow: Ending[];
  pauses: Schedule["pauses"];
}

export const BLANK_PLAN: Plan = {
  isStaged: false,
  rules: [BLANK_RULE],
  stages: [],
  begins: "today",
  start: "",
  bridges: true,
  endings: [],
  days: "",
  end: "",
  count: "",
  fromNow: [],
  pauses: undefined,
};

export function toPlan(schedule: Schedule, decimalMark: string): Plan {
  const { start, end = "", totalDoses, pauses } = schedule;
  const stages = schedule.phases.map(({ days, rules }) => ({
    days: `${days ?? ""}`,
    rules: rules.map((rule) => toTypedRule(rule, decimalMark)),
  }));
  const only = stages.length === 1 && stages[0]?.rules.length ? stages[0] : null;
  const limits = { days: only?.days ?? "", date: end, count: `${totalDoses ?? ""}` };
  return {
    ...BLANK_PLAN,
    ...(only ?? { isStaged: true, stages }),
    begins: "kept",
    start,
    endings: (["days", "date", "count"] as const).filter((ending) => limits[ending]),
    end,
    count: limits.count,
    pauses,
  };
}

export function startOf({ begins, start }: Plan, today: string): string {
  if (begins === "today") return today;
  return begins === "tomorrow" ? addDays(today, 1) : start;
}

function readPhases(plan: Plan, read: FieldReader): Phase[] {
  const phase = (stage: TypedStage, field: FieldReader, hasDays: boolean): Phase => ({
    ...(hasDays && { days: field.whole("days", stage.days, LIMITS.days) }),
    rules: readRules(stage.rules, field),
  });
  if (!plan.isStaged) return [phase(plan, read, plan.endings.includes("days"))];
  return plan.stages.map((stage, index) => {
    const isOpen = index === plan.stages.length - 1 && stage.days.trim() === "";
    return phase(stage, read.within(`stages.${index}`), !isOpen);
  });
}

/** The schedule as typed. It is valid if the reader has noted no fault. */
export function readPlan(plan: Plan, today: string, read: FieldReader): Schedule {
  const phases = readPhases(plan, read);
  const start = read.date("start", startOf(plan, today));
  const end = plan.endings.includes("date") ? read.date("end", plan.end) : null;
  if (end && end < start) read.refuse("end", { code: "endBeforeStart" });
  const isCounted = plan.endings.includes("count");
  return {
    start,
    ...(end && { end }),
    ...(isCounted && { totalDoses: read.whole("count", plan.count, LIMITS.totalDoses) }),
    ...(plan.pauses && { pauses: plan.pauses }),
    phases,
  };
}
