import { ScanBarcode } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useChangeMedicine } from "@/components/medicines/use-change-medicine";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { useToast } from "@/components/ui/toast";
import type { Medication } from "@/lib/medications/schema";
import { printedGtin } from "@/lib/platform/codes/gtin";

/** The barcodes that a medicine is known by. One that was given to the wrong medicine can go. */
export function BarcodesCard({
  medication: { id, barcodes = [] },
}: {
  medication: Medication;
}): ReactNode {
  const t = useTranslations("scanning.pack");
  const { can } = useRecord();
  const change = useChangeMedicine(id);
  const toast = useToast();

  async function forget(gtin: string): Promise<void> {
    await change({ barcodes: barcodes.filter((other) => other !== gtin) });
    toast({ text: t("forgotten"), undo: () => change({ barcodes }) });
  }

  if (barcodes.length === 0) return null;
  return (
    <RowList>
      {barcodes.map((gtin) => (
        <li key={gtin} className="flex flex-wrap items-center gap-x-3 py-2 pr-2 pl-4">
          <ScanBarcode aria-hidden className="text-brand" />
          <p className="min-w-0 flex-auto">
            <span className="block text-sm text-muted">{t("barcode")}</span>
            {printedGtin(gtin)}
          </p>
          {can("medications:edit") && (
            <Button variant="quiet" size="small" onClick={() => void forget(gtin)}>
              {t("forget")}
              <span className="sr-only">{printedGtin(gtin)}</span>
            </Button>
          )}
        </li>
      ))}
    </RowList>
  );
}
