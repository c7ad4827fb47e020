import type { Plan } from "./plan";
import { hasPattern } from "./rule";
import type { Faults } from "./typed";

export const STEPS = [
  "name",
  "kind",
  "rhythm",
  "pattern",
  "doses",
  "stages",
  "length",
  "about",
  "look",
  "reminders",
] as const;
export type Step = (typeof STEPS)[number];

const STEP_OF_FIELD: Record<string, Step> = {
  name: "name",
  strength: "name",
  unit: "kind",
  instructions: "about",
  purpose: "about",
  notes: "about",
  stages: "stages",
};

const PATTERN_FIELD = /^rules\.0\.(every\w+|weekdays|day|on|off|hours)$/;

/** The questions that follow from "How often?". Several rules are shown together, in full. */
export function scheduleSteps({ isStaged, rules }: Plan): Step[] {
  if (isStaged) return ["rhythm", "stages"];
  const asksPattern = rules.length === 1 && rules.some(hasPattern);
  return asksPattern ? ["rhythm", "pattern", "doses"] : ["rhythm", "doses"];
}

/** What a new medicine is asked. All else can be added from the overview that follows. */
export function firstSteps(plan: Plan): Step[] {
  return ["name", "kind", ...scheduleSteps(plan), "length"];
}

export function stepOfField(path: string, plan: Plan): Step {
  const [head = ""] = path.split(".");
  if (head !== "rules") return STEP_OF_FIELD[head] ?? "length";
  if (plan.rules.length > 1) return "doses";
  if (path === "rules.0.rhythm") return "rhythm";
  return PATTERN_FIELD.test(path) ? "pattern" : "doses";
}

/** In the order in which they are asked. */
export function faultySteps(faults: Faults, plan: Plan): Step[] {
  const faulty = Object.keys(faults).map((path) => stepOfField(path, plan));
  return STEPS.filter((step) => faulty.includes(step));
}
