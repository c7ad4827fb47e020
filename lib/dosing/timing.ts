import { MINUTE } from "@/lib/platform/time/zone";

export const LATE_MINUTES = 30;
/** A dose that was taken this long after its time, or longer, was late. */
export const LATE_AFTER = LATE_MINUTES * MINUTE;

export const PARTS_OF_DAY = ["morning", "afternoon", "evening", "night"] as const;
export type PartOfDay = (typeof PARTS_OF_DAY)[number];

export function partOfDay(time: string): PartOfDay {
  if (time < "05:00" || time >= "22:00") return "night";
  if (time < "12:00") return "morning";
  return time < "18:00" ? "afternoon" : "evening";
}
