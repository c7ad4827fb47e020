import type { Routine } from "./schema";

/** The day that is assumed until a person gives their own. */
export const DEFAULT_ROUTINE: Routine = {
  wakeAt: "07:00",
  breakfastAt: "08:00",
  lunchAt: "13:00",
  dinnerAt: "19:00",
  bedAt: "22:00",
};
