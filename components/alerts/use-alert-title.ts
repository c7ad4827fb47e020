import { useTranslations } from "next-intl";
import { useWords } from "@/components/record/use-words";
import type { Alert } from "@/lib/escalation/schema";

export function useAlertTitle(): (alert: Alert) => string {
  const t = useTranslations("alerts.kinds");
  const words = useWords();
  return ({ kind, dueAt, date, doseIds }) =>
    t(kind, {
      count: doseIds.length,
      time: dueAt ? words.time(Date.parse(dueAt)) : "",
      day: date ? words.date(date) : "",
    });
}
