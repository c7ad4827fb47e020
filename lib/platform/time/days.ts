import * as PlainDate from "temporal-polyfill/fns/PlainDate";
import { DAY, remember } from "./zone";

const dates = new Map<number, string>();

/** Days since 1 January 1970. A plain date has no zone, so UTC serves as its number line. */
export function dayNumber(date: string): number {
  return Date.parse(date) / DAY;
}

export function dateOfDay(day: number): string {
  return remember(dates, day, () => new Date(day * DAY).toISOString().slice(0, 10));
}

export function addDays(date: string, days: number): string {
  return dateOfDay(dayNumber(date) + days);
}

function plainDate(date: string): PlainDate.Record {
  const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
  return PlainDate.create(year, month, day);
}

/** The month's last day where it has no such day. */
export function addMonths(date: string, months: number): string {
  return PlainDate.toBasicString(PlainDate.addMonths(plainDate(date), months));
}

export function lastOfMonth(date: string): string {
  return `${date.slice(0, 8)}${PlainDate.daysInMonth(plainDate(date))}`;
}

/** 0 for Monday to 6 for Sunday. */
export function weekdayIndex(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}
