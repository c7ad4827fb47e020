import { Printer } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";

export function PrintLink(): ReactNode {
  const t = useTranslations("reports.list");
  return (
    <RowList>
      <LinkRow href="/medicines/print" icon={Printer} title={t("print")} hint={t("printHint")} />
    </RowList>
  );
}
