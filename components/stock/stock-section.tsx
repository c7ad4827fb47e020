import { ScrollText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { LinkRow } from "@/components/shell/link-row";
import { RowList, Section } from "@/components/ui/card";
import type { Medication } from "@/lib/medications/schema";
import { StockCard } from "./stock-card";
import { useStock } from "./use-stocks";

/** Stock on a medicine's page. */
export function StockSection({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations("stock");
  const { can } = useRecord();
  const stock = useStock(medication.id);
  const mayBegin = medication.status === "active" && can("stock:keep");
  if (stock === undefined || !(stock ?? mayBegin)) return null;
  return (
    <Section title={t("title")}>
      <StockCard medication={medication} stock={stock} isQuiet />
      <RowList>
        <LinkRow
          href={`/medicines/stock?id=${medication.id}`}
          icon={ScrollText}
          title={t("more")}
          hint={t("moreHint")}
        />
      </RowList>
    </Section>
  );
}
