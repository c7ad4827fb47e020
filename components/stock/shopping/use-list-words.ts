import { useTranslations } from "next-intl";
import { useWords } from "@/components/record/use-words";
import { medicineTitle } from "@/lib/medications/words";
import type { LocalStock } from "@/lib/offline/stock";
import { useStockWords } from "../use-stock-words";
import type { ShoppingList, ToBuy } from "./use-list";

export interface ListWords {
  /** As "2 packs, 60 tablets". */
  amount(item: ToBuy): string;
  /** Why it is on the list, and the refills that are left. */
  reasons(item: ToBuy): string[];
  renewal(stock: LocalStock): string;
  /** The list as plain text, to send to someone. */
  text(): string;
}

export function useListWords(list: ShoppingList): ListWords {
  const t = useTranslations("stock.shopping");
  const words = useWords();
  const stockWords = useStockWords();
  const isWithin = (date: string | null): boolean => date !== null && date <= list.until;

  function amount({ quantity, packs, stock }: ToBuy): string {
    if (quantity === null) return t("somePack");
    const all = words.amount(quantity, stock.medication.unit);
    return packs === null ? all : t("packs", { count: packs, amount: all });
  }

  function reasons({ stock }: ToBuy): string[] {
    const { runsOutOn, packExpiresOn, refillsLeft } = stock;
    return [
      isWithin(runsOutOn) ? stockWords.forecast(stock) : stockWords.left(stock),
      ...(isWithin(packExpiresOn) ? [stockWords.warning(stock, "packExpiring")] : []),
      ...(refillsLeft === null ? [] : [t("refills", { count: refillsLeft })]),
    ];
  }

  function renewal(stock: LocalStock): string {
    if (!isWithin(stock.prescriptionExpiresOn)) return t("refills", { count: 0 });
    return stockWords.warning(stock, "prescriptionExpiring");
  }

  function text(): string {
    const line = ({ medication }: LocalStock, detail: string): string =>
      `- ${medicineTitle(medication)}: ${detail}`;
    const parts = [
      [
        t("textTitle", { date: words.date(list.until, "full") }),
        ...list.toBuy.map((item) => line(item.stock, amount(item))),
      ],
      [t("toRenew"), ...list.toRenew.map((stock) => line(stock, renewal(stock)))],
    ];
    return parts.flatMap((lines) => (lines.length > 1 ? lines.join("\n") : [])).join("\n\n");
  }

  return { amount, reasons, renewal, text };
}
