import type { createTranslator } from "next-intl";
import { formatQuantity } from "@/lib/dosing/words";
import type { Messages } from "@/lib/platform/i18n/messages";
import type { Reading, Target } from "./schema";
import type { Unit } from "./vocabulary";

type Translator = ReturnType<typeof createTranslator<Messages, "measurements">>;

export interface ReadingWords {
  /** As "120/80". */
  figure(reading: Pick<Reading, "value" | "diastolic">): string;
  unit(unit: Unit): string;
  /** As "120/80 mmHg". */
  reading(reading: Omit<Reading, "type">): string;
  /** As "70 to 140 mg/dL", or null with no target. */
  target(target: Target): string | null;
}

/** How screens and PDFs say a reading. */
export function readingWords(t: Translator, locale: string): ReadingWords {
  const number = (value: number): string => formatQuantity(value, locale);
  const unit = (name: Unit): string => (name === "score" ? t("outOfTen") : name);
  const withUnit = (text: string, name: Unit): string => `${text}\u00a0${unit(name)}`;
  const figure: ReadingWords["figure"] = ({ value, diastolic }) =>
    diastolic === null ? number(value) : `${number(value)}/${number(diastolic)}`;

  function between(low: number | null, high: number | null, name: Unit): string | null {
    if (high === null) {
      return low === null ? null : t("target.atLeast", { low: withUnit(number(low), name) });
    }
    const top = { high: withUnit(number(high), name) };
    return low === null ? t("target.upTo", top) : t("target.between", { low: number(low), ...top });
  }

  function target({ low, high, diastolicLow, diastolicHigh, unit: name }: Target): string | null {
    const [upper, lower] = [between(low, high, name), between(diastolicLow, diastolicHigh, name)];
    if (name !== "mmHg") return upper;
    const parts = [
      upper && t("target.systolic", { range: upper }),
      lower && t("target.diastolic", { range: lower }),
    ];
    return parts.filter(Boolean).join(", ") || null;
  }

  return { figure, unit, target, reading: (reading) => withUnit(figure(reading), reading.unit) };
}
