import { ScanBarcode, ScanText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { RowList, Section } from "@/components/ui/card";

export function ScanLinks(): ReactNode {
  const t = useTranslations("scanning");
  return (
    <Section title={t("instead")}>
      <RowList>
        <LinkRow href="/medicines/scan" icon={ScanBarcode} title={t("barcode.title")} />
        <LinkRow href="/medicines/label" icon={ScanText} title={t("label.title")} />
      </RowList>
    </Section>
  );
}
