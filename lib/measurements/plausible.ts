import { DAY } from "@/lib/platform/time/zone";
import type { Measurement, Reading } from "./schema";
import { convert, inFirstUnit } from "./units";
import { type MeasurementType, type Unit, unitsOf } from "./vocabulary";

// These limits catch slips of the hand. They say nothing of what is healthy.

export type Part = "value" | "diastolic";
type Limits = Record<"possible" | "likely", readonly [number, number]>;

const LIMITS: Record<MeasurementType | "diastolic", Limits> = {
  bloodPressure: { possible: [30, 350], likely: [70, 220] },
  diastolic: { possible: [10, 250], likely: [40, 130] },
  pulse: { possible: [15, 350], likely: [35, 200] },
  glucose: { possible: [10, 1500], likely: [40, 500] },
  weight: { possible: [0.2, 700], likely: [2, 250] },
  height: { possible: [20, 280], likely: [45, 220] },
  temperature: { possible: [20, 47], likely: [34, 42] },
  oxygenSaturation: { possible: [30, 100], likely: [80, 100] },
  pain: { possible: [0, 10], likely: [0, 10] },
  water: { possible: [1, 10_000], likely: [10, 3000] },
};

/** Kilograms typed as pounds are likely on their own, and only the last reading gives them away. */
const JUMP = { types: ["weight", "height"], part: 0.15, within: 90 * DAY };

export interface Span {
  least: number;
  most: number;
}

export function spanOf(kind: keyof Limits, type: MeasurementType, unit: Unit, part: Part): Span {
  const [least, most] = LIMITS[part === "diastolic" ? part : type][kind];
  const [first] = unitsOf(type);
  return { least: convert(least, first, unit), most: convert(most, first, unit) };
}

export function lies(value: number, { least, most }: Span): boolean {
  return least <= value && value <= most;
}

function partOutside(kind: keyof Limits, reading: Reading): Part | undefined {
  return (["value", "diastolic"] as const).find((part) => {
    const value = reading[part];
    return value !== null && !lies(value, spanOf(kind, reading.type, reading.unit, part));
  });
}

export type Impossible =
  | ({ cause: "outside"; part: Part } & Span)
  | { cause: "noDiastolic" | "diastolicAbove"; part: Part };

/** Why nobody can have this reading, or null. */
export function whyImpossible(reading: Reading): Impossible | null {
  const { type, unit, value, diastolic } = reading;
  const part = partOutside("possible", reading);
  if (part) return { cause: "outside", part, ...spanOf("possible", type, unit, part) };
  if (type !== "bloodPressure") return null;
  if (diastolic === null) return { cause: "noDiastolic", part: "diastolic" };
  return diastolic >= value ? { cause: "diastolicAbove", part: "diastolic" } : null;
}

/** Why to ask before saving, or null. `others` are of the same type, in any order. */
export function whyUnlikely(
  reading: Reading & { at: string },
  others: readonly Measurement[],
): { cause: "rare" } | { cause: "jump"; from: Measurement } | null {
  if (partOutside("likely", reading)) return { cause: "rare" };
  if (!JUMP.types.includes(reading.type)) return null;
  const gapTo = ({ at }: Measurement): number => Math.abs(Date.parse(at) - Date.parse(reading.at));
  const [nearest] = others.toSorted((a, b) => gapTo(a) - gapTo(b));
  if (!nearest || gapTo(nearest) > JUMP.within) return null;
  const ratio = inFirstUnit(reading.value, reading.unit) / inFirstUnit(nearest.value, nearest.unit);
  return Math.abs(ratio - 1) > JUMP.part ? { cause: "jump", from: nearest } : null;
}
