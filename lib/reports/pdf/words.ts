import { createTranslator } from "next-intl";
import type { DateRange } from "@/lib/dosing/regimen";
import { ruleWords, type Speech } from "@/lib/dosing/rule-words";
import type { Rule, ZoneVersion } from "@/lib/dosing/schema";
import { sentence } from "@/lib/dosing/schedule-words";
import { amountWords, isKnownUnit, medicineTitle } from "@/lib/dosing/words";
import { zoneAt } from "@/lib/dosing/zones";
import type { Medication } from "@/lib/medications/schema";
import type { Locale } from "@/lib/platform/i18n/locales";
import { loadMessages, type Messages } from "@/lib/platform/i18n/messages";
import { isolate } from "@/lib/platform/pdf/text/bidi";
import { instantToWall } from "@/lib/platform/time/zone";
import { safeStrength } from "../notation";

const DATE_STYLES = {
  full: { day: "numeric", month: "long", year: "numeric" },
  medium: { day: "numeric", month: "short", year: "numeric" },
  day: { day: "numeric", month: "short" },
  month: { month: "long", year: "numeric" },
  monthShort: { month: "short" },
  weekday: { weekday: "short" },
  weekdayLetter: { weekday: "narrow" },
} as const;
type DateStyle = keyof typeof DATE_STYLES;

/** How a PDF says things, in its reader's language and the patient's time. */
export interface Words {
  t: ReturnType<typeof createTranslator<Messages>>;
  locale: Locale;
  number(count: number): string;
  date(date: string, style?: DateStyle): string;
  range(range: DateRange, style?: DateStyle): string;
  moment(instant: number, style?: DateStyle): string;
  speech(unit: string): Speech;
  /** One stage of a schedule. */
  rules(rules: readonly Rule[], unit: string): string;
}

/** Name and strength, each in its own direction of writing. */
export function titleOf({ name, strength }: Pick<Medication, "name" | "strength">): string {
  if (!strength || medicineTitle({ name, strength }) === name) return name;
  return `${isolate(name)} ${isolate(safeStrength(strength))}`;
}

export async function wordsFor(locale: Locale, zones: readonly ZoneVersion[]): Promise<Words> {
  const messages = await loadMessages(locale);
  const t = createTranslator({ locale, messages });
  const schedule = createTranslator({ locale, messages, namespace: "schedule" });
  const amounts = createTranslator({ locale, messages, namespace: "common.amount" });
  // The English is British, and so are its dates.
  const tag = locale === "en" ? "en-GB" : locale;
  const formats = new Map<DateStyle, Intl.DateTimeFormat>();

  function date(plain: string, style: DateStyle = "full"): string {
    const format =
      formats.get(style) ??
      new Intl.DateTimeFormat(tag, { ...DATE_STYLES[style], timeZone: "UTC" });
    formats.set(style, format);
    return format.format(new Date(plain));
  }

  function speech(unit: string): Speech {
    const said = isKnownUnit(unit) ? unit : isolate(unit);
    const amount = (quantity: number): string => amountWords(amounts, locale, quantity, said);
    return { t: schedule, locale, date, amount };
  }

  return {
    ...{ t, locale, date, speech },
    number: new Intl.NumberFormat(tag).format,
    range({ from, to }, style) {
      if (from === to) return date(from, style);
      return t("reports.pdf.range", { from: date(from, style), to: date(to, style) });
    },
    moment(instant, style = "medium") {
      const wall = instantToWall(instant, zoneAt(zones, instant));
      return t("reports.pdf.moment", { date: date(wall.date, style), time: wall.time });
    },
    rules(rules, unit) {
      const said = rules.map((rule) => sentence(ruleWords(rule, speech(unit))));
      return said.join(". ") || schedule("stage.rest");
    },
  };
}
