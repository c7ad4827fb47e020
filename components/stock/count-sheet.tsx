import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { KnownPack } from "@/lib/offline/stock-offer";
import { parseCount } from "@/lib/stock/typed";
import { AmountField, DateField, SheetForm } from "./fields";
import { useKeeping } from "./use-keeping";

interface CountSheetProps {
  medication: Medication;
  pack?: KnownPack;
  onClose: () => void;
}

/** It does not show the present figure, which would only invite copying it. */
export function CountSheet({ medication, pack, onClose }: CountSheetProps): ReactNode {
  const t = useTranslations("stock.count");
  const words = useWords();
  const { enter } = useKeeping(medication);
  const { packSize } = pack ?? {};
  const [typed, setTyped] = useState(packSize ? words.number(packSize) : "");
  const [expiry, setExpiry] = useState(pack?.expiresOn ?? "");
  const amount = parseCount(typed);

  function save(quantity: number): Promise<void> {
    const entry = { kind: "count", quantity, expiresOn: expiry || undefined } as const;
    return enter(entry, packSize ? { packSize } : undefined);
  }

  return (
    <SheetForm
      title={t("title", { name: medicineTitle(medication) })}
      action={t("save")}
      save={"value" in amount ? () => save(amount.value) : null}
      onClose={onClose}
    >
      <AmountField
        label={t("amount")}
        hint={t("amountHint")}
        {...{ amount, unit: medication.unit, value: typed, onChange: setTyped }}
      />
      <DateField label={t("expiry")} hint={t("expiryHint")} value={expiry} onChange={setExpiry} />
    </SheetForm>
  );
}
