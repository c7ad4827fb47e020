import { ShoppingBasket } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";
import type { LocalStock } from "@/lib/offline/stock";
import { isLow } from "@/lib/stock/outlook";

/** Out of sight until some stock is kept. */
export function ShoppingLink({ stocks }: { stocks?: Map<string, LocalStock> }): ReactNode {
  const t = useTranslations("stock.shopping");
  if (!stocks?.size) return null;
  const count = [...stocks.values()].filter(isLow).length;
  return (
    <RowList>
      <LinkRow
        href="/medicines/shopping"
        icon={ShoppingBasket}
        title={t("title")}
        hint={count > 0 ? t("low", { count }) : undefined}
      />
    </RowList>
  );
}
