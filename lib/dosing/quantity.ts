import Big from "big.js";
import { MAX_QUANTITY, QUANTITY_DECIMALS } from "./vocabulary";

export type QuantityError = "empty" | "notANumber" | "ambiguous" | "zero" | "tooLarge" | "tooFine";
export type ParsedQuantity = { value: number } | { error: QuantityError };

export function sumQuantities(quantities: readonly number[]): number {
  return quantities.reduce((sum, quantity) => sum.plus(quantity), new Big(0)).toNumber();
}

/** Turns "1½" into "1 1/2" and full-width digits into plain ones, but not "2²" into 22. */
function spellOut(typed: string): string {
  return typed
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replace(/[，．／０-９]/g, (wide) => wide.normalize("NFKC"))
    .replaceAll("\u2044", "/")
    .trim();
}

function readFraction([, whole, top = "", bottom = ""]: RegExpExecArray): Big | QuantityError {
  if (Number(bottom) === 0) return "notANumber";
  // "11/2" is far more often 1 1/2 with a lost space than five and a half.
  if (Number(top) >= Number(bottom)) return "ambiguous";
  return new Big(top)
    .div(bottom)
    .plus(whole ?? 0)
    .round(QUANTITY_DECIMALS);
}

function read(text: string): Big | QuantityError {
  const fraction = /^(?:(\d+)\s+)?(\d+)\s*\/\s*(\d+)$/.exec(text);
  if (fraction) return readFraction(fraction);
  // "1,000" and "1.000" are one in half of the world and a thousand in the other.
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return "ambiguous";
  return /^(\d+|\d*[.,]\d+)$/.test(text) ? new Big(text.replace(",", ".")) : "notANumber";
}

/** Reads an amount as people type it, in any language: 0.5, .5, 0,5, ½, 1/2, 1½, 1 1/2. */
export function parseQuantity(typed: string): ParsedQuantity {
  if (typed.length > 40) return { error: "tooLarge" };
  const text = spellOut(typed);
  if (text === "") return { error: "empty" };
  const amount = read(text);
  if (typeof amount === "string") return { error: amount };
  if (amount.eq(0)) return { error: "zero" };
  if (amount.gt(MAX_QUANTITY)) return { error: "tooLarge" };
  if (!amount.round(QUANTITY_DECIMALS).eq(amount)) return { error: "tooFine" };
  return { value: amount.toNumber() };
}
