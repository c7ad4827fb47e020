import { useTranslations } from "next-intl";
import { useTimeWords } from "@/components/ui/use-time-words";
import { dayNumber } from "@/lib/platform/time/days";
import type { VisitOrder } from "@/lib/visit-orders/schema";

const DAYS_A_MONTH = 30.44;

/** As "Due in 6 months, on 24 June 2027". Null for an order with no date. */
export function useDueWords(
  today: string,
): (order: Pick<VisitOrder, "kind" | "dueOn">) => string | null {
  const t = useTranslations("booking.orders");
  const words = useTimeWords(() => "UTC", today);
  return ({ kind, dueOn }) => {
    if (!dueOn) return null;
    const date = words.date(dueOn, "full");
    const days = dayNumber(dueOn) - dayNumber(today);
    if (days < 0) return t("dueSince", { date });
    if (kind === "order") return t("dueBy", { date });
    if (days < 28) return t("dueInDays", { days, date });
    return t("dueInMonths", { months: Math.round(days / DAYS_A_MONTH), date });
  };
}
