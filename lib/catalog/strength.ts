import { readDecimal } from "@/lib/platform/tables/decimal";
import type { Strength } from "./schema";

const UNITS: Record<string, string> = {
  ml: "mL",
  l: "L",
  ug: "mcg",
  µg: "mcg",
  μg: "mcg",
  unt: "unit",
  units: "unit",
  iu: "unit",
  ui: "unit",
  meq: "mEq",
  actuat: "dose",
  hr: "h",
};

const UNIT = String.raw`(?:%|\p{L}[\p{L}\d-]*)(?:/(?:\d[\d.]* ?)?\p{L}+)*`;
const STRENGTH = new RegExp(String.raw`^(\d[\d.,]*) ?(${UNIT})$`, "u");
const WITH_STRENGTH = new RegExp(String.raw`^(.+) (\d[\d.]*) (${UNIT})$`, "u");
const TYPED_AT_END = new RegExp(String.raw`^(.+?) (\d[\d.,]* ?${UNIT})$`, "u");

/** A unit in safe notation: "mcg" and "unit" are spelled so. */
export function plainUnit(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/\p{L}+/gu, (part) => (Object.hasOwn(UNITS, part) && UNITS[part]) || part);
}

/** What a person typed, as it is stored: "0,50MG" is "0.5 mg". Null if it cannot be told. */
export function tidyStrength(typed: string): string | null {
  const [, written = "", unit = ""] = STRENGTH.exec(typed) ?? [];
  const amount = readDecimal(written);
  return amount === null || amount === "0" ? null : `${amount} ${plainUnit(unit)}`;
}

/** The same for a name that may end in a strength. */
export function tidyIngredient(typed: string): string | null {
  const [, name, written] = TYPED_AT_END.exec(typed) ?? [];
  if (!name || !written) return typed;
  const strength = tidyStrength(written);
  return strength && `${name} ${strength}`;
}

export function toStrength(stored: string): Strength {
  const space = stored.indexOf(" ");
  return { amount: stored.slice(0, space), unit: stored.slice(space + 1) };
}

export function toIngredient(stored: string): { name: string; strength: Strength | null } {
  const [, name, amount, unit] = WITH_STRENGTH.exec(stored) ?? [];
  if (!name || !amount || !unit) return { name: stored, strength: null };
  return { name, strength: { amount, unit } };
}
