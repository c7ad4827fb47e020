import { type ParsedQuantity, parseQuantity } from "@/lib/dosing/quantity";

/** Reads a count. Unlike a dose or a refill, it can be 0. */
export function parseCount(typed: string): ParsedQuantity {
  const amount = parseQuantity(typed);
  return "error" in amount && amount.error === "zero" ? { value: 0 } : amount;
}

/** Undefined unless it is a whole number within the bounds. */
export function parseWhole(typed: string, least: number, most: number): number | undefined {
  const text = typed.normalize("NFKC").trim();
  const value = Number(text);
  return /^\d{1,4}$/.test(text) && value >= least && value <= most ? value : undefined;
}
