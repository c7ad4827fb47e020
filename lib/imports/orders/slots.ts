import type { Routine } from "@/lib/patients/schema";
import { anchorAt, FIXED, timeOf } from "../anchors";
import type { Dosage, Doubts } from "./dosage";
import {
  isAnyMeal,
  MEAL_CODE,
  MEALS,
  type Moment,
  momentOf,
  narrowest,
  PARTS_OF_DAY,
} from "./moments";

/** A time of day, and what it follows. */
export interface Slot {
  at: string;
  anchor: string;
}

const AROUND_MEALS = 30;

const USUAL_DAYS: Moment[][] = [
  ["breakfastAt"],
  ["breakfastAt", "dinnerAt"],
  ["breakfastAt", "lunchAt", "dinnerAt"],
  ["breakfastAt", "lunchAt", "dinnerAt", "bedAt"],
];

function mealOffset(code: string, offset: number | null): number {
  if (code.startsWith("AC")) return -(offset ?? AROUND_MEALS);
  return offset ?? (code.startsWith("PC") ? AROUND_MEALS : 0);
}

function anchorOf(code: string, anyMeal: string | undefined, offset: number | null): string {
  const moment = momentOf(code) ?? "wakeAt";
  if (MEAL_CODE.test(code)) return anchorAt(moment, mealOffset(code, offset));
  if (anyMeal && Object.values(MEALS).includes(moment)) {
    return anchorAt(moment, mealOffset(anyMeal, offset));
  }
  // HL7 counts the offset back from the hour of sleep, and on from every other moment.
  const shift = (offset ?? 0) * (code === "HS" ? -1 : 1);
  return anchorAt(moment, (PARTS_OF_DAY.get(code)?.[1] ?? 0) + shift);
}

function usualAnchors(count: number, minutes = 0): string[] {
  const usual = USUAL_DAYS[count - 1];
  if (usual) return usual.map((moment) => anchorAt(moment, moment === "bedAt" ? 0 : minutes));
  return Array.from({ length: count }, (_, index) => `awake${index}/${count - 1}`);
}

function anchorsOf({ moments, offset }: Dosage, count: number | null, doubts: Doubts): string[] {
  const anyMeal = moments.find(isAnyMeal);
  const listed = moments.filter((code) => !isAnyMeal(code));
  const named = listed.length === count ? listed : narrowest(listed);
  if (count === null && named.length < listed.length) doubts.add("momentsJoined");
  const anchors = [...new Set(named.map((code) => anchorOf(code, anyMeal, offset)))];
  if (!anyMeal) return named.length > 0 ? anchors : usualAnchors(count ?? 1);
  const minutes = mealOffset(anyMeal, offset);
  if (count === null) doubts.add("mealsAssumed");
  if (named.length === 0) return usualAnchors(count ?? 3, minutes);
  // "Morning and evening, before meals" is two doses; "before meals and at bedtime" is four.
  const addsMeals = count ? count > anchors.length : named.every((c) => momentOf(c) === "bedAt");
  return addsMeals
    ? [...usualAnchors(3, minutes), ...named.map((c) => anchorOf(c, anyMeal, null))]
    : anchors;
}

/** The times of one day's doses: those that the order gives, or proposed from the person's day. */
export function slotsOf(
  dosage: Dosage,
  count: number | null,
  routine: Routine,
  doubts: Doubts,
): Slot[] {
  const slots =
    dosage.clockTimes.length > 0
      ? dosage.clockTimes.map((at) => ({ at, anchor: FIXED }))
      : anchorsOf(dosage, count, doubts).map((anchor) => ({
          at: timeOf(anchor, routine) ?? routine.wakeAt,
          anchor,
        }));
  if (count !== null && count !== slots.length) doubts.add("timesDiffer");
  return slots.sort((a, b) => a.at.localeCompare(b.at));
}
