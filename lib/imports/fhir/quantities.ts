import { TEXT_LIMITS } from "@/lib/medications/vocabulary";
import { type Amount, HOURS_IN } from "../orders/dosage";
import { knownUnit, plain } from "../orders/units";
import type { Quantity } from "./schema";
import { tidy } from "./words";

const NO_UNIT = /^(?:1|ea|each)$/i;

const TIME_UNITS: [RegExp, number][] = [
  [/^min(?:utes?|utos?)?$/, HOURS_IN.min],
  [/^h(?:ours?|rs?|oras?)?$/, HOURS_IN.h],
  [/^d(?:ays?|ias?)?$/, HOURS_IN.d],
  [/^(?:wk|weeks?|semanas?)$/, HOURS_IN.wk],
  [/^(?:mo|months?|mes(?:es)?)$/, HOURS_IN.mo],
  [/^(?:a|years?|anos?)$/, 365 * HOURS_IN.d],
];

function unitOf({ unit, code }: Quantity): string | null {
  const spellings = [unit, code].flatMap((text) => tidy(text, TEXT_LIMITS.unit) ?? []);
  // "mg/kg" must never pass as "mg" because the other field says so.
  const relative = spellings.find((spelling) => spelling.includes("/"));
  const known = spellings.map(knownUnit).find(Boolean);
  const other = spellings.find((spelling) => !NO_UNIT.test(spelling) && !/^\d+$/.test(spelling));
  return relative ?? known ?? other ?? null;
}

/** The unit for people says mg and the one for programs says g. */
export function unitsConflict({ unit = "", code = "" }: Quantity): boolean {
  const [shown, coded] = [knownUnit(unit), knownUnit(code)];
  return shown !== null && coded !== null && shown !== coded;
}

/** "Less than 2" is a range from nothing. */
export function amountOf(quantity: Quantity | undefined): Amount | null {
  if (!quantity?.value) return null;
  const { value, comparator } = quantity;
  return { low: comparator ? 0 : value, high: value, unit: unitOf(quantity) };
}

/** A range with one end, or with ends in different units, stays a range. */
export function amountBetween(
  low: Quantity | undefined,
  high: Quantity | undefined,
): Amount | null {
  const [least, most] = [amountOf(low), amountOf(high)];
  if (least && most && least.unit === most.unit) return { ...most, low: least.low };
  const either = most ?? least;
  return either && { ...either, low: 0 };
}

export function hoursOf(duration: Quantity | undefined): number | null {
  const spellings = [duration?.code, duration?.unit].map((text) => plain(text ?? ""));
  const hours = TIME_UNITS.find(([unit]) => spellings.some((text) => unit.test(text)))?.[1];
  return hours && duration?.value ? duration.value * hours : null;
}
