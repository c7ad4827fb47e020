import { v5 as nameBasedId } from "uuid";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { Measurement, Plan } from "./schema";
import { type MeasurementType, TYPES, type Unit, unitsOf } from "./vocabulary";

/** Screens name a plan by this in their address, where its type would say too much. */
export function planId(patientId: string, type: MeasurementType): string {
  return nameBasedId(type, patientId);
}

/** No times and no target: Careloop suggests neither. */
export function blankPlan(patientId: string, type: MeasurementType, unit?: Unit): Plan {
  return {
    ...{ id: planId(patientId, type), type, isOn: false, unit: unit ?? unitsOf(type)[0] },
    ...{ times: [], weekdays: [...WEEKDAYS] },
    ...{ low: null, high: null, diastolicLow: null, diastolicHigh: null },
    ...{ alertsCarers: true, version: 0 },
  };
}

export interface Series {
  plan: Plan;
  /** Oldest first. */
  readings: Measurement[];
}

/** One for each type. A type that has readings and no plan is on, in its latest reading's unit. */
export function seriesOf(
  patientId: string,
  plans: readonly Plan[],
  measurements: readonly Measurement[],
): Series[] {
  const inOrder = measurements
    .map((reading) => ({ reading, at: Date.parse(reading.at) }))
    .sort((a, b) => a.at - b.at)
    .map(({ reading }) => reading);
  return TYPES.map((type) => {
    const readings = inOrder.filter((reading) => reading.type === type);
    const unplanned = blankPlan(patientId, type, readings.at(-1)?.unit);
    const stored = plans.find((plan) => plan.type === type);
    return { plan: stored ?? { ...unplanned, isOn: readings.length > 0 }, readings };
  });
}
