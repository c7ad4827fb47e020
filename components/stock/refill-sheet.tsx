import Big from "big.js";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { Choice, ChoiceGroup } from "@/components/ui/choice";
import { parseQuantity } from "@/lib/dosing/quantity";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { LocalStock } from "@/lib/offline/stock";
import type { KnownPack } from "@/lib/offline/stock-offer";
import { AmountField, DateField, SheetForm } from "./fields";
import { useKeeping } from "./use-keeping";
import { useStock } from "./use-stocks";

const PACK_COUNTS = [1, 2, 3];

interface RefillSheetProps {
  medication: Medication;
  pack?: KnownPack;
  /** The amount to begin with. One pack, unless given. */
  quantity?: number | null;
  onClose: () => void;
}

function RefillForm(props: RefillSheetProps & { stock: LocalStock | null }): ReactNode {
  const { medication, stock, pack, onClose } = props;
  const t = useTranslations("stock.refill");
  const words = useWords();
  const { enter } = useKeeping(medication);
  const packSize = pack?.packSize ?? stock?.packSize ?? null;
  const first = props.quantity ?? packSize;
  const [typed, setTyped] = useState(first ? words.number(first) : "");
  const [expiry, setExpiry] = useState(pack?.expiresOn ?? "");
  const [isPack, setPack] = useState(false);
  const [usesRefill, setUsesRefill] = useState(true);
  const amount = first && typed === words.number(first) ? { value: first } : parseQuantity(typed);
  const quantity = "value" in amount ? amount.value : null;

  function save(added: number): Promise<void> {
    const learnt = stock?.packSize ? null : isPack ? added : packSize;
    const entry = { quantity: added, expiresOn: expiry || undefined, usesRefill };
    return enter({ ...entry, kind: "refill" }, learnt ? { packSize: learnt } : undefined);
  }

  return (
    <SheetForm
      title={t("title", { name: medicineTitle(medication) })}
      action={t("save")}
      save={quantity ? () => save(quantity) : null}
      onClose={onClose}
    >
      {packSize && (
        <ChoiceGroup
          inline
          legend={t("packsOf", { amount: words.amount(packSize, medication.unit) })}
          options={PACK_COUNTS.map((count) => ({
            value: new Big(packSize).times(count).toNumber(),
            label: words.number(count),
          }))}
          value={quantity}
          onChange={(value) => setTyped(words.number(value))}
        />
      )}
      <AmountField
        label={t("amount")}
        hint={t("amountHint")}
        {...{ amount, unit: medication.unit, value: typed, onChange: setTyped }}
      />
      {!packSize && (
        <Choice
          type="checkbox"
          label={t("isPack")}
          hint={t("isPackHint")}
          checked={isPack}
          onChange={(event) => setPack(event.target.checked)}
        />
      )}
      <DateField label={t("expiry")} hint={t("expiryHint")} value={expiry} onChange={setExpiry} />
      {Boolean(stock?.refillsLeft) && (
        <Choice
          type="checkbox"
          label={t("usesRefill")}
          hint={t("usesRefillHint", { count: stock?.refillsLeft ?? 0 })}
          checked={usesRefill}
          onChange={(event) => setUsesRefill(event.target.checked)}
        />
      )}
    </SheetForm>
  );
}

export function RefillSheet(props: RefillSheetProps): ReactNode {
  const stock = useStock(props.medication.id);
  return stock !== undefined && <RefillForm {...props} stock={stock} />;
}
