import type { Phase, Rule } from "@/lib/dosing/schema";
import type { Doubts } from "./dosage";
import type { AnchoredRule } from "./rule";
import type { Step } from "./steps";

export type RuledStep = Step & AnchoredRule;

function shareADay(one: Rule, other: Rule): boolean {
  if (one.kind !== "weekly" || other.kind !== "weekly") return true;
  return one.weekdays.some((day) => other.weekdays.includes(day));
}

/** Two lines on one minute are more likely alternatives, or one line twice, than a double dose. */
function clash(one: Rule, other: Rule): boolean {
  if (one.kind === "asNeeded" || other.kind === "asNeeded") return one.kind === other.kind;
  if (!("times" in one && "times" in other)) return true;
  const sharesTime = one.times.some(({ at }) => other.times.some((time) => time.at === at));
  return sharesTime && shareADay(one, other);
}

/** A rhythm counts from its phase's first day, so only some survive being cut in two. */
function survivesCut(rule: Rule): boolean {
  return rule.kind === "asNeeded" || ("times" in rule && !("every" in rule));
}

/** Cuts the calendar wherever a step begins or ends. Days with no step are a rest. */
export function phasesOf(
  steps: RuledStep[],
  doubts: Doubts,
): { phases: Phase[]; anchors: string[] } {
  const cuts = [...new Set(steps.flatMap(({ from, until }) => [from, until]))].sort(
    (a, b) => a - b,
  );
  const anchors: string[] = [];
  const phases = cuts.slice(1).map((until, index): Phase => {
    const from = cuts[index] ?? until;
    const running = steps.filter((step) => step.from <= from && from < step.until);
    const rules = running.map(({ rule }) => rule);
    const isCut = running.some((step) => step.from < from && !survivesCut(step.rule));
    const clashes = rules.some((rule, at) =>
      rules.slice(0, at).some((other) => clash(rule, other)),
    );
    if (isCut || clashes) doubts.add("stepsUnclear");
    if (rules.length === 0) doubts.add("stepGap");
    anchors.push(...running.flatMap((step) => step.anchors));
    return until === Infinity ? { rules } : { days: until - from, rules };
  });
  return { phases, anchors };
}
