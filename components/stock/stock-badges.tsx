import { CalendarClock, Package, TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { LocalStock } from "@/lib/offline/stock";
import { isLow } from "@/lib/stock/outlook";
import { useStockWords } from "./use-stock-words";

/** A stock in a row of the list of medicines. */
export function StockBadges({ stock }: { stock: LocalStock }): ReactNode {
  const t = useTranslations("stock");
  const stockWords = useStockWords();
  const isShort = isLow(stock);
  const isExpiring = stock.warnings.some((kind) => kind.endsWith("Expiring"));
  return (
    <>
      {stock.ledger && (
        <Badge tone={isShort ? "warn" : "plain"} icon={isShort ? TriangleAlert : Package}>
          {stockWords.left(stock)}
        </Badge>
      )}
      {isExpiring && (
        <Badge tone="warn" icon={CalendarClock}>
          {t("checkDate")}
        </Badge>
      )}
    </>
  );
}
