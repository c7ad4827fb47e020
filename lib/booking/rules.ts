import type { Rules } from "@/lib/clinic/schema";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import type { Appointment } from "./schema";
import { NO_SHOW_MEMORY_DAYS } from "./vocabulary";

type Changeable = Pick<Appointment, "start" | "status" | "isClinicChange" | "cancelHours">;

/**
 * Until when the patient can move or cancel by themselves. Nobody is held to a mere request, or to
 * a time that the clinic chose for them.
 */
export function changeDeadline({ start, status, isClinicChange, cancelHours }: Changeable): number {
  const isBound = status === "booked" && !isClinicChange;
  return Date.parse(start) - (isBound ? cancelHours * HOUR : 0);
}

/** Whether the clinic must say why it changes a visit now. */
export function isShortNotice(start: string, rules: Rules, now: number): boolean {
  return Date.parse(start) - now < rules.changeNoticeHours * HOUR;
}

/** Reads a patient's no-shows, oldest first. Those that have caused one block cause no second. */
export function blockOf(
  noShows: readonly number[],
  { noShowLimit, blockDays }: Pick<Rules, "noShowLimit" | "blockDays">,
  now: number,
): { blockedUntil: number | null; noShows: number[] } {
  const remembered = (all: number[], at: number): number[] =>
    all.filter((each) => each > at - NO_SHOW_MEMORY_DAYS * DAY);
  let counting: number[] = [];
  let block = { blockedUntil: -Infinity, noShows: counting };
  for (const at of noShows) {
    counting = [...remembered(counting, at), at];
    if (noShowLimit === null || counting.length < noShowLimit) continue;
    block = { blockedUntil: at + blockDays * DAY, noShows: counting };
    counting = [];
  }
  if (block.blockedUntil > now) return block;
  return { blockedUntil: null, noShows: remembered(counting, now) };
}
