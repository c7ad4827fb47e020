import type { Routine } from "@/lib/patients/schema";

// What the codes of HL7's EventTiming mean in a person's day.

export type Moment = keyof Routine;

export const MEALS: Record<string, Moment> = { M: "breakfastAt", D: "lunchAt", V: "dinnerAt" };
export const MEAL_CODE = /^([AP]?)C([MDV]?)$/;

export const PARTS_OF_DAY = new Map<string, [Moment, minutes: number]>([
  ["WAKE", ["wakeAt", 0]],
  ["PHS", ["wakeAt", 0]],
  ["MORN.early", ["wakeAt", 0]],
  ["MORN", ["breakfastAt", 0]],
  ["MORN.late", ["lunchAt", -120]],
  ["NOON", ["lunchAt", 0]],
  ["AFT.early", ["lunchAt", 60]],
  ["AFT", ["lunchAt", 150]],
  ["AFT.late", ["dinnerAt", -120]],
  ["EVE.early", ["dinnerAt", -60]],
  ["EVE", ["dinnerAt", 0]],
  ["EVE.late", ["bedAt", -60]],
  ["NIGHT", ["bedAt", 0]],
  ["HS", ["bedAt", 0]],
]);

export function isMoment(code: string): boolean {
  return PARTS_OF_DAY.has(code) || MEAL_CODE.test(code);
}

export function isAnyMeal(code: string): boolean {
  return MEAL_CODE.exec(code)?.[2] === "";
}

export function momentOf(code: string): Moment | undefined {
  return PARTS_OF_DAY.get(code)?.[0] ?? MEALS[MEAL_CODE.exec(code)?.[2] ?? ""];
}

const BROAD_MOMENTS = new Map([
  ["MORN", /^(?:[AP]?CM|WAKE|PHS|MORN\..+)$/],
  ["NOON", /^[AP]?CD$/],
  ["AFT", /^(?:PCD|AFT\..+)$/],
  ["EVE", /^(?:[AP]?CV|HS|EVE\..+)$/],
  ["NIGHT", /^(?:[AP]?CV|HS)$/],
]);

/** "Every morning before breakfast" names one moment twice. */
export function narrowest(moments: string[]): string[] {
  return moments.filter((code) => !moments.some((other) => BROAD_MOMENTS.get(code)?.test(other)));
}

/** "Morning" agrees with "before breakfast"; "at night" and "after breakfast" do not. */
export function momentsAgree(coded: string[], written: string[]): boolean {
  const side = (code: string): string => MEAL_CODE.exec(code)?.[1] ?? "";
  const part = (code: string): string | undefined =>
    momentOf(code)?.replace("wakeAt", "breakfastAt").replace("bedAt", "dinnerAt");
  const agree = (one: string, other: string): boolean =>
    (isAnyMeal(one) || isAnyMeal(other) || part(one) === part(other)) &&
    (!side(one) || !side(other) || side(one) === side(other));
  return coded.length === 0 || written.every((one) => coded.some((other) => agree(one, other)));
}

/** Wide on purpose: this only catches "at bedtime" beside a coded 08:00. */
const HOURS_OF: Record<Moment, (hour: number) => boolean> = {
  wakeAt: (hour) => hour < 12,
  breakfastAt: (hour) => hour < 12,
  lunchAt: (hour) => hour >= 10 && hour < 19,
  dinnerAt: (hour) => hour >= 15,
  bedAt: (hour) => hour >= 18 || hour < 4,
};

/** Whether each moment could be one of the clock times. */
export function momentsFit(moments: string[], clockTimes: string[]): boolean {
  const hours = clockTimes.map((time) => Number(time.slice(0, 2)));
  const named = moments.flatMap((code) => momentOf(code) ?? []);
  return hours.length === 0 || named.every((moment) => hours.some(HOURS_OF[moment]));
}
