import Big from "big.js";
import type { Unit } from "./vocabulary";

interface Scale {
  /** The type's first unit is `(value - zero) * times / over`. */
  zero?: number;
  times?: string;
  over?: string;
  /** To which a converted value is rounded. */
  decimals: number;
}

const SCALES: Record<Unit, Scale> = {
  mmHg: { decimals: 0 },
  bpm: { decimals: 0 },
  "mg/dL": { decimals: 0 },
  // A mole of glucose weighs 180.156 g.
  "mmol/L": { times: "18.0156", decimals: 1 },
  kg: { decimals: 1 },
  lb: { times: "0.45359237", decimals: 1 },
  cm: { decimals: 1 },
  in: { times: "2.54", decimals: 1 },
  "°C": { decimals: 1 },
  "°F": { zero: 32, times: "5", over: "9", decimals: 1 },
  "%": { decimals: 0 },
  score: { decimals: 0 },
  ml: { decimals: 0 },
  // The US fluid ounce.
  "fl oz": { times: "29.5735295625", decimals: 1 },
};

function toFirstUnit(value: number, unit: Unit): Big {
  const { zero = 0, times = 1, over = 1 } = SCALES[unit];
  return new Big(value).minus(zero).times(times).div(over);
}

/** Not rounded, for comparing and calculating. */
export function inFirstUnit(value: number, unit: Unit): number {
  return toFirstUnit(value, unit).toNumber();
}

export function rounded(value: number, unit: Unit): number {
  return new Big(value).round(SCALES[unit].decimals).toNumber();
}

/** In its own unit a value stays as it was entered. */
export function convert(value: number, from: Unit, to: Unit): number {
  if (from === to) return value;
  const { zero = 0, times = 1, over = 1, decimals } = SCALES[to];
  return toFirstUnit(value, from).times(over).div(times).plus(zero).round(decimals).toNumber();
}
