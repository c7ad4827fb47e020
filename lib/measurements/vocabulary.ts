// Plain lists and limits, apart from the zod schemas so that screens can use them without zod.

export const TYPES = [
  "bloodPressure",
  "pulse",
  "glucose",
  "weight",
  "height",
  "temperature",
  "oxygenSaturation",
  "pain",
  "water",
] as const;
export type MeasurementType = (typeof TYPES)[number];

/** The first of each is the one that limits are stated in. */
export const UNITS_OF = {
  bloodPressure: ["mmHg"],
  pulse: ["bpm"],
  glucose: ["mg/dL", "mmol/L"],
  weight: ["kg", "lb"],
  height: ["cm", "in"],
  temperature: ["°C", "°F"],
  oxygenSaturation: ["%"],
  pain: ["score"],
  water: ["ml", "fl oz"],
} as const satisfies Record<MeasurementType, readonly string[]>;
export type Unit = (typeof UNITS_OF)[MeasurementType][number];

export function unitsOf(type: MeasurementType): readonly [Unit, ...Unit[]] {
  return UNITS_OF[type];
}

export const MEALS = ["fasting", "beforeMeal", "afterMeal", "bedtime"] as const;
export type Meal = (typeof MEALS)[number];

export const BOUNDS = ["low", "high", "diastolicLow", "diastolicHigh"] as const;
export type Bound = (typeof BOUNDS)[number];

/** A day's readings add up, so a single one is neither in range nor out of it. */
export function addsUp(type: MeasurementType): boolean {
  return type === "water";
}

export const MAX_DECIMALS = 4;
export const MAX_NOTE_LENGTH = 500;
export const MAX_TIMES = 12;
