import { lies, type Part, type Span, spanOf } from "./plausible";
import type { Reading, Target } from "./schema";
import { convert } from "./units";
import { addsUp, type Bound, BOUNDS, type MeasurementType, type Unit } from "./vocabulary";

export type Verdict = "within" | "above" | "below" | "both";

export function hasTarget(target: Target): boolean {
  return BOUNDS.some((bound) => target[bound] !== null);
}

export function inUnit<T extends Reading>(reading: T, unit: Unit): T {
  return { ...reading, unit, value: convert(reading.value, reading.unit, unit) };
}

/**
 * How a reading stands to a target, or null with none. It is judged as it is shown, so a value
 * that reads 7.8 is never above 7.8.
 */
export function judge(reading: Reading, target: Target): Verdict | null {
  if (!hasTarget(target)) return null;
  const { value, diastolic } = inUnit(reading, target.unit);
  const isLess = (a: number | null, b: number | null): boolean => a !== null && b !== null && a < b;
  const isAbove = isLess(target.high, value) || isLess(target.diastolicHigh, diastolic);
  const isBelow = isLess(value, target.low) || isLess(diastolic, target.diastolicLow);
  if (isAbove) return isBelow ? "both" : "above";
  return isBelow ? "below" : "within";
}

/** As `judge`, for one reading as it was entered. */
export function verdictOn(reading: Reading, target: Target): Verdict | null {
  return addsUp(reading.type) ? null : judge(reading, target);
}

export function isOutside(verdict: Verdict | null): boolean {
  return verdict !== null && verdict !== "within";
}

/** Of a blood pressure's two numbers, one can be outside and the other not. */
export function isPartOutside(reading: Reading, target: Target, part: Part): boolean {
  const others =
    part === "value" ? { diastolicLow: null, diastolicHigh: null } : { low: null, high: null };
  return isOutside(judge(reading, { ...target, ...others }));
}

export type TargetFault =
  ({ cause: "outside"; bound: Bound } & Span) | { cause: "notAbove"; bound: Bound };

export function faultOfTarget(target: Target & { type: MeasurementType }): TargetFault | null {
  for (const [part, low, high] of [
    ["value", "low", "high"],
    ["diastolic", "diastolicLow", "diastolicHigh"],
  ] as const) {
    const span = spanOf("possible", target.type, target.unit, part);
    const bound = [low, high].find((each) => !lies(target[each] ?? span.least, span));
    if (bound) return { cause: "outside", bound, ...span };
    if ((target[low] ?? -Infinity) >= (target[high] ?? Infinity)) {
      return { cause: "notAbove", bound: high };
    }
  }
  return null;
}
