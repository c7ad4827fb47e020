import { useLocale, useTranslations } from "next-intl";
import { useWords } from "@/components/record/use-words";
import { MINUTE } from "@/lib/platform/time/zone";
import { inOrder, presetOf } from "@/lib/visit-reminders/rings";

/** Puts a choice in words, as "30 hours and 30 minutes before". */
export function useReminderWords(): (minutes: readonly number[]) => string {
  const t = useTranslations("visitReminders.choice");
  const words = useWords();
  const list = new Intl.ListFormat(useLocale());
  return (minutes) => {
    const preset = presetOf(minutes);
    if (preset) return t(`presets.${preset}`);
    const times = inOrder(minutes).map((each) => words.duration(each * MINUTE));
    return t("before", { time: list.format(times) });
  };
}
