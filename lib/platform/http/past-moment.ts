import { HOUR } from "@/lib/platform/time/zone";
import { invalid } from "./problem";

/** A phone's clock may run ahead, and that must not cost an entry. */
const CLOCK_MARGIN = 12 * HOUR;

/** A body's `at`, for something that has happened. It is now unless given, and never later. */
export function pastMoment(at: string | undefined, now: number): Date {
  const moment = at ? Date.parse(at) : now;
  if (moment > now + CLOCK_MARGIN) throw invalid("at: Lies in the future");
  return new Date(Math.min(moment, now));
}
