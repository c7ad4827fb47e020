import type { Weekday } from "@/lib/dosing/vocabulary";
import type { CodedDosage } from "@/lib/medications/schema";
import type { ReviewReason } from "../vocabulary";

export type Amount = NonNullable<CodedDosage["amount"]>;
export type Rhythm = NonNullable<CodedDosage["rhythm"]>;
export type Range = Rhythm["times"];

/** Gathers what the person must check, as the rules come upon it. */
export type Doubts = Set<ReviewReason>;

export interface Limit {
  amount: Amount;
  hours: number;
}

/** One line of a prescription, free of any file format. Coded fields and free text both give one. */
export interface Dosage extends CodedDosage {
  clockTimes: string[];
  /** Moments of the day, in the codes of HL7's EventTiming: ACM is before breakfast. */
  moments: string[];
  /** Minutes before or after those moments. */
  offset: number | null;
  weekdays: Weekday[];
  start: string | null;
  end: string | null;
  count: number | null;
  limit: Limit | null;
  sequence: number | null;
}

export const EMPTY_DOSAGE: Dosage = {
  amount: null,
  rhythm: null,
  asNeeded: false,
  days: null,
  clockTimes: [],
  moments: [],
  offset: null,
  weekdays: [],
  start: null,
  end: null,
  count: null,
  limit: null,
  sequence: null,
};

export const HOURS_IN = { min: 1 / 60, h: 1, d: 24, wk: 168, mo: 720 } as const;

export function exactly(value: number): Range {
  return { low: value, high: value };
}

export function rhythmOf(times: number, period: number, unit: Rhythm["unit"]): Rhythm {
  return { times: exactly(times), period: exactly(period), unit };
}

export function isClose(one: number, other: number): boolean {
  return Math.abs(one - other) <= 1e-9 * Math.max(Math.abs(one), Math.abs(other));
}

/** The most doses that a rhythm allows in 24 hours. */
export function dosesPerDay({ times, period, unit }: Rhythm): number {
  return (times.high * 24) / (period.low * HOURS_IN[unit]);
}
