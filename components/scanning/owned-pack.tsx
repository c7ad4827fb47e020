import { PackagePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { MedicineIcon } from "@/components/medicines/medicine-icon";
import { useChangeMedicine } from "@/components/medicines/use-change-medicine";
import { useRecord } from "@/components/record/context";
import { LinkButton } from "@/components/shell/navigation";
import { RefillSheet } from "@/components/stock/refill-sheet";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { withBarcode } from "@/lib/scanning/owned";
import type { Pack } from "@/lib/scanning/pack";
import { PackFacts } from "./pack-facts";

interface OwnedPackProps {
  medication: Medication;
  pack: Pack;
  onAddAnother: () => void;
}

/** A pack of a medicine that is in the record: a second one would ring twice. */
export function OwnedPack({ medication, pack, onAddAnother }: OwnedPackProps): ReactNode {
  const t = useTranslations("scanning.found");
  const { can } = useRecord();
  const change = useChangeMedicine(medication.id);
  const [isRefilling, setRefilling] = useState(false);
  const isCertain = medication.barcodes?.includes(pack.gtin);
  const isArchived = medication.status === "archived";
  const asks = !isCertain && can("medications:edit");
  const certain = isArchived ? "archived" : "inList";
  return (
    <>
      <Card className="flex items-center gap-3">
        <MedicineIcon look={medication} />
        <p className="min-w-0">
          <b className="block text-lg">{medicineTitle(medication)}</b>
          <span className="text-sm text-muted">{t(isCertain ? certain : "alike")}</span>
        </p>
      </Card>
      <PackFacts pack={pack} />
      {asks ? (
        <>
          <Button onClick={() => void change({ barcodes: withBarcode(medication, pack.gtin) })}>
            {t("same")}
          </Button>
          <Button variant="secondary" onClick={onAddAnother}>
            {t("another")}
          </Button>
        </>
      ) : (
        <LinkButton replace href={`/medicines/view?id=${medication.id}`}>
          {t("open")}
        </LinkButton>
      )}
      {!asks && !isArchived && can("stock:keep") && (
        <Button variant="secondary" icon={PackagePlus} onClick={() => setRefilling(true)}>
          {t("refill")}
        </Button>
      )}
      {isRefilling && (
        <RefillSheet
          medication={medication}
          pack={{ expiresOn: pack.expiresOn ?? undefined }}
          onClose={() => setRefilling(false)}
        />
      )}
    </>
  );
}
