import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { UnknownMedicine } from "@/components/medicines/unknown-medicine";
import { useRecord } from "@/components/record/context";
import { useQuery } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { Loading } from "@/components/ui/states";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import { DetailsSection } from "./details-section";
import { LedgerSection } from "./ledger-section";
import { StockCard } from "./stock-card";
import { useStock } from "./use-stocks";

function MedicineStock({ medication }: { medication: Medication }): ReactNode {
  const t = useTranslations();
  const stock = useStock(medication.id);
  return (
    <Screen
      title={t("stock.title")}
      kicker={medicineTitle(medication)}
      back={`/medicines/view?id=${medication.id}`}
    >
      {stock === undefined ? (
        <Loading label={t("common.loading")} />
      ) : (
        <>
          <StockCard medication={medication} stock={stock} />
          <DetailsSection medication={medication} stock={stock} />
          {stock?.ledger && <LedgerSection medication={medication} lines={stock.ledger.lines} />}
        </>
      )}
    </Screen>
  );
}

export default function StockScreen(): ReactNode {
  const id = useQuery("id") ?? "";
  const medication = useRecord().medications.get(id);
  return medication ? <MedicineStock key={id} medication={medication} /> : <UnknownMedicine />;
}
