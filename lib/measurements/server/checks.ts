import { invalid, type Problem } from "@/lib/platform/http/problem";
import { type Span, whyImpossible } from "../plausible";
import type { Measurement, NewPlan, Reading } from "../schema";
import { faultOfTarget } from "../target";
import { unitsOf } from "../vocabulary";

type Kind = Pick<Reading, "type" | "unit">;

function refuseForeignUnit({ type, unit }: Kind): void {
  const units = unitsOf(type);
  if (!units.includes(unit)) throw invalid(`unit: Must be ${units.join(" or ")} for ${type}`);
}

function outside(field: string, { type, unit }: Kind, { least, most }: Span): Problem {
  return invalid(`${field}: Must lie between ${least} and ${most} ${unit} for ${type}`);
}

export function refuseImpossible(reading: Reading & Pick<Measurement, "meal">): void {
  const { type, value, diastolic, meal } = reading;
  refuseForeignUnit(reading);
  if (meal && type !== "glucose") throw invalid("meal: Only glucose has one");
  if (diastolic !== null && type !== "bloodPressure") {
    throw invalid("diastolic: Only a blood pressure has one");
  }
  if (type === "pain" && !Number.isInteger(value)) throw invalid("value: Must be a whole number");
  const fault = whyImpossible(reading);
  if (fault?.cause === "outside") throw outside(fault.part, reading, fault);
  if (fault) throw invalid("diastolic: Must be given, and lie below the systolic value");
}

export function refuseImpossiblePlan(plan: NewPlan): void {
  refuseForeignUnit(plan);
  if (plan.type !== "bloodPressure" && (plan.diastolicLow ?? plan.diastolicHigh) !== null) {
    throw invalid("diastolicLow, diastolicHigh: Only a blood pressure has these");
  }
  const fault = faultOfTarget(plan);
  if (fault?.cause === "outside") throw outside(fault.bound, plan, fault);
  if (fault) throw invalid(`${fault.bound}: Must lie above the range's lower end`);
}
