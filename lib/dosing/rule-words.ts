import type { createTranslator } from "next-intl";
import type { ClockRule, Rule, RuleOf } from "./schema";
import { type Weekday, WEEKDAYS } from "./vocabulary";
import type { Messages } from "@/lib/platform/i18n/messages";

/** One language's means of saying a schedule. */
export interface Speech {
  t: ReturnType<typeof createTranslator<Messages, "schedule">>;
  locale: string;
  amount(quantity: number): string;
  date(date: string): string;
}

export function listOf(items: readonly string[], locale: string): string {
  return new Intl.ListFormat(locale === "en" ? "en-GB" : locale).format(items);
}

export function hoursWords(hours: number, { t }: Pick<Speech, "t">): string {
  const total = Math.round(hours * 60);
  const parts = { hours: Math.floor(total / 60), minutes: total % 60 };
  if (parts.minutes === 0) return t("span.hours", parts);
  return t(parts.hours === 0 ? "span.minutes" : "span.both", parts);
}

function weeklyWords({ weekdays, every = 1 }: RuleOf<"weekly">, { t, locale }: Speech): string {
  const named: Weekday[] = WEEKDAYS.filter((day) => weekdays.includes(day));
  if (named.length === 7 && every === 1) return t("rhythm.daily", { every });
  const days = listOf(
    named.map((day) => t(`onWeekday.${day}`)),
    locale,
  );
  return t("rhythm.weekly", { every, days });
}

function rhythmWords(rule: ClockRule, speech: Speech): string {
  const { t } = speech;
  switch (rule.kind) {
    case "daily":
      return t("rhythm.daily", { every: rule.every ?? 1 });
    case "weekly":
      return weeklyWords(rule, speech);
    case "monthly": {
      const day = t(rule.day === 31 ? "rhythm.lastDay" : "rhythm.dayOfMonth", { day: rule.day });
      return t("rhythm.monthly", { day, every: rule.every ?? 1 });
    }
    case "cycle":
      return t("rhythm.daily", { every: 1 });
  }
}

function clockWords(rule: ClockRule, speech: Speech): string {
  const { t, locale, amount } = speech;
  const times = [...rule.times].sort((a, b) => a.at.localeCompare(b.at));
  const rhythm = rhythmWords(rule, speech);
  const quantity = times[0]?.quantity ?? 0;
  // "1 tablet every day at 08:00 and 20:00" could be read as one tablet in all.
  const isShort = times.length === 1 || times.length > 3;
  if (isShort && times.every((time) => time.quantity === quantity)) {
    const moments = times.map(({ at }) => at);
    const parts = { amount: amount(quantity), rhythm, times: listOf(moments, locale) };
    return t(times.length === 1 ? "rule.once" : "rule.each", parts);
  }
  const doses = times.map(({ at, quantity }) => t("rule.dose", { amount: amount(quantity), at }));
  // A rhythm that ends in an aside closes it with a comma, which a colon replaces.
  return t("rule.several", { rhythm: rhythm.replace(/,$/, ""), doses: listOf(doses, locale) });
}

function asNeededWords(rule: RuleOf<"asNeeded">, speech: Speech): string {
  const { t, amount } = speech;
  const { quantity, minHours, maxQuantityPer24h: most } = rule;
  const parts = [
    t("rule.asNeeded", { amount: amount(quantity) }),
    minHours && t("rule.gap", { span: hoursWords(minHours, speech) }),
    most && t("rule.most", { amount: amount(most) }),
  ];
  return parts.filter(Boolean).join(", ");
}

export function ruleWords(rule: Rule, speech: Speech): string {
  const { t, amount } = speech;
  if (rule.kind === "asNeeded") return asNeededWords(rule, speech);
  if ("hours" in rule) {
    const span = hoursWords(rule.hours, speech);
    return t(`rule.${rule.kind}`, { amount: amount(rule.quantity), span, first: rule.first });
  }
  const doses = clockWords(rule, speech);
  if (rule.kind === "cycle" && rule.off > 0) {
    return t("rule.cycle", { doses, on: rule.on, off: rule.off });
  }
  const canBeMissing = rule.kind === "monthly" && rule.day > 28 && rule.day < 31;
  return canBeMissing ? t("rule.shortMonths", { doses }) : doses;
}
