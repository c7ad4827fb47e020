import { type Schedule, scheduleSchema } from "@/lib/dosing/schema";
import { dateOfDay, dayNumber } from "@/lib/platform/time/days";
import type { ReadingContext } from "../reading";
import { BLOCKING_REASONS } from "../vocabulary";
import { type Dosage, dosesPerDay, type Doubts } from "./dosage";
import { phasesOf, type RuledStep } from "./phases";
import { ruleOf } from "./rule";
import { placeSteps, type Step } from "./steps";
import { convert } from "./units";

/** The dates of the order as a whole. A dosage's own dates come first. */
export interface Course {
  start: string | null;
  end: string | null;
  orderedOn: string | null;
}

export interface Understood {
  schedule: Schedule | null;
  anchors: string[];
  unit: string | null;
}

const MOST_ANCHORS = 1000;
const LAST_DAY = dayNumber("2199-12-31");

function inOneUnit(dosages: Dosage[], unit: string | null, doubts: Doubts): Dosage[] {
  return dosages.map((dosage) => {
    const amount = dosage.amount && convert(dosage.amount, unit);
    if (dosage.amount && !amount) doubts.add("unitsMixed");
    return amount ? { ...dosage, amount } : dosage;
  });
}

/** A lone dosage ends as a person would enter it: by a date or a count, not as a taper's step. */
function alone({ dosage, rule, from, until }: RuledStep): Omit<Schedule, "start"> {
  const phases = [{ rules: [rule] }];
  const count = dosage.count !== null && rule.kind !== "asNeeded" && { totalDoses: dosage.count };
  // "Every 8 hours for 7 days" is 21 doses. A last date would cut off those after midnight.
  const doses = rule.kind === "interval" && !dosage.end ? ((until - from) * 24) / rule.hours : NaN;
  if (Number.isInteger(doses) && !count) return { totalDoses: doses, phases };
  return { ...(until !== Infinity && { end: dateOfDay(until - 1) }), ...count, phases };
}

/** The first day after the course. A count is estimated, which is close enough for a warning. */
function endOf({ dosage, from, until }: Step): number {
  const { count, rhythm, weekdays } = dosage;
  if (count === null) return until;
  const perDay = rhythm ? dosesPerDay(rhythm) : 1;
  const share = weekdays.length > 0 && rhythm?.unit !== "wk" ? weekdays.length / 7 : 1;
  return Math.min(until, from + Math.ceil(count / perDay / share));
}

function checkDates(steps: Step[], course: Course, today: string, doubts: Doubts): void {
  const over = Math.min(
    Math.max(...steps.map(endOf)),
    course.end ? dayNumber(course.end) + 1 : Infinity,
  );
  if (over <= dayNumber(today)) doubts.add("courseOver");
  const isCounted = steps.some(({ dosage }) => dosage.days !== null || dosage.count !== null);
  const isStartGiven = course.start !== null || steps[0]?.dosage.start !== null;
  if (isCounted && !isStartGiven && (course.orderedOn ?? today) < today) doubts.add("startAssumed");
}

/** The schedule that the dosages add up to, or none if any doubt would make it a guess. */
export function scheduleOf(
  given: Dosage[],
  course: Course,
  { routine, today }: ReadingContext,
  doubts: Doubts,
): Understood {
  const unit = given.find(({ amount }) => amount)?.amount?.unit ?? null;
  const none = { schedule: null, anchors: [], unit };
  if (given.length === 0) doubts.add("noDosage");
  const begins = course.start ?? course.orderedOn ?? today;
  const steps = placeSteps(inOneUnit(given, unit, doubts), begins, doubts) ?? [];
  if (steps.some(({ from, until }) => (until === Infinity ? from : until - 1) > LAST_DAY)) {
    doubts.add("unsupported");
    return none;
  }
  const ruled = steps.flatMap((step) => {
    const start = step.dosage.start ?? course.start;
    const anchored = ruleOf({ ...step.dosage, start }, dateOfDay(step.from), routine, doubts);
    return anchored ? { ...step, ...anchored } : [];
  });
  const { phases, anchors } = phasesOf(ruled.length === steps.length ? ruled : [], doubts);
  if (steps.length > 0) checkDates(steps, course, today, doubts);
  const [first] = ruled;
  if (!first || BLOCKING_REASONS.some((reason) => doubts.has(reason))) return none;

  const start = dateOfDay(Math.min(...steps.map(({ from }) => from)));
  const schedule: Schedule = { start, ...(ruled.length === 1 ? alone(first) : { phases }) };
  if (course.end && course.end < (schedule.end ?? "9999")) schedule.end = course.end;
  if (anchors.length <= MOST_ANCHORS && scheduleSchema.safeParse(schedule).success) {
    return { schedule, anchors, unit };
  }
  doubts.add("unsupported");
  return none;
}
