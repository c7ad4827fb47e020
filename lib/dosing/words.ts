import type { createTranslator } from "next-intl";
import type { Messages } from "@/lib/platform/i18n/messages";
import { QUANTITY_DECIMALS, type Unit, UNITS } from "./vocabulary";

/** `useTranslations("common.amount")`, or the same from `createTranslator`. */
export type AmountTranslator = ReturnType<typeof createTranslator<Messages, "common.amount">>;

const SIZES: Record<number, string> = { 0.25: "quarter", 0.5: "half", 1: "one", 1.5: "oneAndHalf" };

export function isKnownUnit(unit: string): unit is Unit {
  return (UNITS as readonly string[]).includes(unit);
}

/** Safe notation: a leading zero, no trailing one, and no separator to mistake for a point. */
export function formatQuantity(quantity: number, locale: string): string {
  const options = { maximumFractionDigits: QUANTITY_DECIMALS, useGrouping: false };
  return quantity.toLocaleString(locale, options);
}

/** As "half a tablet" or "2.5 ml". */
export function amountWords(
  t: AmountTranslator,
  locale: string,
  quantity: number,
  unit: string,
): string {
  const amount = formatQuantity(quantity, locale);
  if (!isKnownUnit(unit)) return `${amount} ${unit}`;
  return t(unit, { size: SIZES[quantity] ?? "other", amount });
}

export function medicineTitle({
  name,
  strength,
}: {
  name: string;
  strength: string | null;
}): string {
  return strength && !name.includes(strength) ? `${name} ${strength}` : name;
}
