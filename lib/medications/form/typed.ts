import Big from "big.js";
import { parseQuantity, type QuantityError } from "@/lib/dosing/quantity";
import { SCHEDULE_LIMITS } from "@/lib/dosing/vocabulary";

export type FaultCode =
  | "name"
  | "unit"
  | "tooLong"
  | "rhythm"
  | "timesADay"
  | "time"
  | "sameTime"
  | "weekdays"
  | "whole"
  | "hours"
  | "date"
  | "endBeforeStart"
  | "onlyOne"
  | "belowOneDose"
  | "onlyBreaks"
  | "nothingToCount";

export type Fault =
  { code: FaultCode; min?: number; max?: number } | { code: "quantity"; reason: QuantityError };

/** By the field's path in the form, as `rules.0.times.1.at`. */
export type Faults = Record<string, Fault>;

export const FIRST_DATE = "1900-01-01";
export const LAST_DATE = "2199-12-31";

export function isDate(typed: string): boolean {
  const isInEra = /^\d{4}-\d\d-\d\d$/.test(typed) && typed >= FIRST_DATE && typed <= LAST_DATE;
  return isInEra && new Date(typed).toJSON()?.startsWith(typed) === true;
}

export function isTime(typed: string): boolean {
  return /^([01]\d|2[0-3]):[0-5]\d$/.test(typed);
}

/** A stored number as a field shows it, in a way that reads back as the same number. */
export function toTyped(value: number | undefined, decimalMark: string): string {
  if (value === undefined) return "";
  const text = new Big(value).toFixed();
  // "1.125" is refused, since it may mean 1125. A fourth decimal settles that.
  return (/^[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text).replace(".", decimalMark);
}

/** Hours are typed like amounts, but may be 0, and other programs store them unrounded. */
export function parseHours(typed: string): number | null {
  if (/^\d+[.,]\d{5,}$/.test(typed)) return Number(typed.replace(",", "."));
  const parsed = parseQuantity(typed);
  if ("value" in parsed) return parsed.value;
  return parsed.error === "zero" ? 0 : null;
}

export function parseWhole(typed: string): number | null {
  const digits = typed.normalize("NFKC").trim();
  return /^\d{1,9}$/.test(digits) ? Number(digits) : null;
}

/** Reads typed fields and notes every fault. What it returns for a faulty field means nothing. */
export class FieldReader {
  constructor(
    readonly faults: Faults = {},
    private readonly prefix: string = "",
  ) {}

  get isSound(): boolean {
    return Object.keys(this.faults).length === 0;
  }

  within(path: string): FieldReader {
    return new FieldReader(this.faults, `${this.prefix}${path}.`);
  }

  refuse(field: string, fault: Fault): void {
    this.faults[this.prefix + field] ??= fault;
  }

  quantity(field: string, typed: string): number {
    const parsed = parseQuantity(typed);
    if ("value" in parsed) return parsed.value;
    this.refuse(field, { code: "quantity", reason: parsed.error });
    return NaN;
  }

  whole(field: string, typed: string, max: number, min: number = 1): number {
    const value = parseWhole(typed) ?? NaN;
    if (!(value >= min && value <= max)) this.refuse(field, { code: "whole", min, max });
    return value;
  }

  hours(field: string, typed: string, min: number): number {
    const value = parseHours(typed) ?? NaN;
    const max = SCHEDULE_LIMITS.maxHours;
    if (!(value >= min && value <= max)) this.refuse(field, { code: "hours", min, max });
    return value;
  }

  time(field: string, typed: string): string {
    if (!isTime(typed)) this.refuse(field, { code: "time" });
    return typed;
  }

  date(field: string, typed: string): string {
    if (!isDate(typed)) this.refuse(field, { code: "date" });
    return typed;
  }
}
