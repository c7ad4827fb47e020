import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { capitalise, useWords } from "@/components/record/use-words";
import type { LocalStock } from "@/lib/offline/stock";
import { dayNumber } from "@/lib/platform/time/days";
import type { WarningKind } from "@/lib/stock/vocabulary";

/** Further off than this, a date says more than a number of days. */
const COUNTED_DAYS = 14;

export interface StockWords {
  /** As "28 tablets left". */
  left(stock: LocalStock): string;
  /** As "Runs out in 5 days", or why there is no such day. */
  forecast(stock: LocalStock): string;
  warning(stock: LocalStock, kind: WarningKind): string;
}

export function useStockWords(): StockWords {
  const t = useTranslations("stock");
  const words = useWords();
  const { today } = useRecord();
  const daysTo = (date: string): number => dayNumber(date) - dayNumber(today);

  function left({ quantity, medication }: LocalStock): string {
    if (!quantity) return t("noneLeft");
    return capitalise(t("left", { amount: words.amount(quantity, medication.unit) }));
  }

  function forecast({ runsOutOn, quantity, isAsNeeded, isInUse }: LocalStock): string {
    if (!runsOutOn) return t(`forecast.${isAsNeeded ? "asNeeded" : isInUse ? "enough" : "idle"}`);
    if (!quantity) return t("forecast.out");
    const days = Math.max(0, daysTo(runsOutOn));
    if (days <= COUNTED_DAYS) return t("forecast.soon", { days });
    return t("forecast.on", { date: words.date(runsOutOn, "full") });
  }

  function warning(stock: LocalStock, kind: WarningKind): string {
    if (kind === "stockLow") return forecast(stock);
    if (kind === "stockFewLeft") return left(stock);
    const on = (kind === "packExpiring" ? stock.packExpiresOn : stock.prescriptionExpiresOn) ?? "";
    const tense = on < today ? "past" : "coming";
    return t(`${kind}.${tense}`, { date: words.date(on, "full") });
  }

  return { left, forecast, warning };
}
