import { BookOpen, ScanBarcode } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LinkRow } from "@/components/shell/link-row";
import { RowList } from "@/components/ui/card";
import { useCatalogSync } from "./use-part";

/** Beneath the list of medicines. */
export function FinderRows(): ReactNode {
  const t = useTranslations();
  useCatalogSync();
  return (
    <RowList className="mt-2">
      <LinkRow
        href="/medicines/catalog"
        icon={BookOpen}
        title={t("catalog.browse.title")}
        hint={t("catalog.browse.hint")}
      />
      <LinkRow
        href="/medicines/scan"
        icon={ScanBarcode}
        title={t("scanning.barcode.title")}
        hint={t("scanning.barcode.hint")}
      />
    </RowList>
  );
}
