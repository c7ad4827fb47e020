import { useLocale, useTranslations } from "next-intl";
import { useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useWeekdayName } from "@/components/setup/weekdays";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { Plan, Reading } from "@/lib/measurements/schema";
import { addsUp } from "@/lib/measurements/vocabulary";
import { type ReadingWords, readingWords } from "@/lib/measurements/words";
import type { About } from "@/lib/offline/measurement-writes";

export function useReadingWords(): ReadingWords {
  const t = useTranslations("measurements");
  const locale = useLocale();
  return useMemo(() => readingWords(t, locale), [t, locale]);
}

/** A plan's target and its reminders, a line for each that it has. */
export function usePlanLines(): (plan: Plan) => string[] {
  const t = useTranslations("measurements");
  const list = new Intl.ListFormat(useLocale());
  const { target } = useReadingWords();
  const nameOf = useWeekdayName("weekdayShort");
  return (plan) => {
    const range = target(plan);
    const isDaily = plan.weekdays.length === WEEKDAYS.length;
    const when = { times: list.format(plan.times), days: plan.weekdays.map(nameOf).join(", ") };
    return [
      range && t(addsUp(plan.type) ? "target.daily" : "target.line", { range }),
      plan.times.length > 0 && t(isDaily ? "plan.daily" : "plan.weekly", when),
    ].filter((line) => typeof line === "string");
  };
}

/** Names a write in the list of unsent ones, with what would be lost if it were discarded. */
export function useAbout(): (subject: Reading | Plan) => About {
  const t = useTranslations("measurements");
  const patientId = useRecord().patient.id;
  const words = useReadingWords();
  const linesOf = usePlanLines();
  return (subject) => {
    const name = t(`types.${subject.type}`);
    if ("value" in subject) return { patientId, label: `${name}: ${words.reading(subject)}` };
    const title = t(subject.isOn ? "plan.label" : "choose.hidden", { name });
    return { patientId, label: [title, ...(subject.isOn ? linesOf(subject) : [])].join(" · ") };
  };
}
