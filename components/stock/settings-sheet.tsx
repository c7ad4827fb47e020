import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { parseQuantity } from "@/lib/dosing/quantity";
import type { Medication } from "@/lib/medications/schema";
import type { Stock, StockChange } from "@/lib/stock/schema";
import { parseWhole } from "@/lib/stock/typed";
import { STOCK_LIMITS as LIMITS } from "@/lib/stock/vocabulary";
import { AmountField, DateField, NumberField, SheetForm } from "./fields";
import { useKeeping } from "./use-keeping";

const FIELDS = ["packSize", "refillsLeft", "prescriptionExpiresOn", "warnDays"] as const;
export type Details = Pick<Stock, (typeof FIELDS)[number]>;

interface SettingsSheetProps {
  medication: Medication;
  details: Details;
  onClose: () => void;
}

export function SettingsSheet({ medication, details, onClose }: SettingsSheetProps): ReactNode {
  const t = useTranslations("stock.details");
  const tCommon = useTranslations("common");
  const words = useWords();
  const { change } = useKeeping(medication);
  // As they were on opening, so that what another device changes meanwhile is not written back.
  const [opened] = useState(details);
  const [size, setSize] = useState(opened.packSize ? words.number(opened.packSize) : "");
  const [refills, setRefills] = useState(String(opened.refillsLeft ?? ""));
  const [expiry, setExpiry] = useState(opened.prescriptionExpiresOn ?? "");
  const [days, setDays] = useState(String(opened.warnDays));

  const amount = size.trim() ? parseQuantity(size) : null;
  const typed = {
    packSize: amount && ("value" in amount ? amount.value : undefined),
    refillsLeft: refills.trim() ? parseWhole(refills, 0, LIMITS.refills) : null,
    prescriptionExpiresOn: expiry || null,
    warnDays: parseWhole(days, 1, LIMITS.warnDays),
  };
  const whole = (value: unknown, least: number, most: number): string | null =>
    value === undefined ? t("notWhole", { least, most }) : null;

  async function save(): Promise<void> {
    const changed = FIELDS.filter((field) => typed[field] !== opened[field]);
    const pick = (from: StockChange): StockChange =>
      Object.fromEntries(changed.map((field) => [field, from[field]]));
    if (changed.length > 0) await change(pick(typed), pick(opened));
  }

  return (
    <SheetForm
      title={t("title")}
      action={tCommon("save")}
      save={FIELDS.some((field) => typed[field] === undefined) ? null : save}
      onClose={onClose}
    >
      <AmountField
        label={t("packSize")}
        hint={t("optional")}
        {...{ amount, unit: medication.unit, value: size, onChange: setSize }}
      />
      <NumberField
        label={t("refillsLeft")}
        hint={t("refillsHint")}
        error={whole(typed.refillsLeft, 0, LIMITS.refills)}
        value={refills}
        onChange={setRefills}
      />
      <DateField
        label={t("prescription")}
        hint={t("optional")}
        value={expiry}
        onChange={setExpiry}
      />
      <NumberField
        label={t("warnDays")}
        hint={t("warnHint")}
        error={whole(typed.warnDays, 1, LIMITS.warnDays)}
        value={days}
        onChange={setDays}
      />
    </SheetForm>
  );
}
