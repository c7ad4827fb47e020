import { lastOfMonth } from "@/lib/platform/time/days";
import { instantToWall } from "@/lib/platform/time/zone";

const DATE_TIME =
  /^(?:19|20|21)\d\d(?:-(?:0[1-9]|1[0-2])(?:-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(Z|[+-](?:0\d|1[0-4]):[0-5]\d)?)?)?)?$/;
const IN_UTC = /(?:Z|\+00:00)$/;

/** A year, a month, a day or a moment. */
export function isFhirDate(value: string): boolean {
  if (!DATE_TIME.test(value)) return false;
  if (isPartial(value)) return true;
  const [year = 0, month = 0, day = 0] = value.slice(0, 10).split("-").map(Number);
  return new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
}

export function isPartial(value: string): boolean {
  return value.length < 10;
}

/**
 * A moment with a local offset names its own day. One in UTC does not, and is moved to the
 * person's zone, unless it is midnight, which is how systems dress up a plain date.
 */
export function firstDay(value: string, zone: string): string {
  if (isPartial(value)) return `${value}-01-01`.slice(0, 10);
  const isInstant = IN_UTC.test(value) && !/T(?:00:00|23:59)/.test(value);
  const local = isInstant ? instantToWall(Date.parse(value), zone).date : "";
  return local && isFhirDate(local) ? local : value.slice(0, 10);
}

/** The end of a period takes in all of its month or year. */
export function lastDay(value: string, zone: string): string {
  if (!isPartial(value)) return firstDay(value, zone);
  const month = `${value}-12`.slice(0, 7);
  return lastOfMonth(`${month}-01`);
}

/** When a moment falls on the person's own clock. A plain date has no time. */
export function onClock(value: string, zone: string): { date: string; time: string | null } {
  if (DATE_TIME.exec(value)?.[1]) return instantToWall(Date.parse(value), zone);
  return { date: firstDay(value, zone), time: value.slice(11, 16) || null };
}
