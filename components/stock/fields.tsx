import { useTranslations } from "next-intl";
import { createContext, type FormEvent, type ReactNode, useContext, useRef, useState } from "react";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import type { ParsedQuantity } from "@/lib/dosing/quantity";

/** Faults are shown only once someone has tried to save. */
const Tried = createContext({ isTried: false, isDateBroken: false });

interface SheetFormProps {
  title: string;
  action: string;
  /** Stores what was typed. Null while something in it is wrong. */
  save: (() => Promise<void>) | null;
  onClose: () => void;
  children: ReactNode;
}

export function SheetForm({ title, action, save, onClose, children }: SheetFormProps): ReactNode {
  const [tried, setTried] = useState({ isTried: false, isDateBroken: false });
  const isSaving = useRef(false);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    // A half-typed date has an empty value, and would otherwise be dropped without a word.
    const isDateBroken = event.currentTarget.querySelector("[type=date]:invalid") !== null;
    setTried({ isTried: true, isDateBroken });
    if (!save || isDateBroken || isSaving.current) return;
    isSaving.current = true;
    await save().finally(() => (isSaving.current = false));
    onClose();
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <form noValidate onSubmit={(event) => void submit(event)} className="flex flex-col gap-4">
        <Tried value={tried}>{children}</Tried>
        <Button type="submit">{action}</Button>
      </form>
    </Sheet>
  );
}

interface FieldProps {
  label: string;
  hint?: string;
  value: string;
  onChange: (value: string) => void;
}

export function NumberField(props: FieldProps & { error?: string | null }): ReactNode {
  const { error, onChange, ...field } = props;
  return (
    <TextField
      {...field}
      inputMode="decimal"
      autoComplete="off"
      error={useContext(Tried).isTried ? error : null}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Says how the typed amount is understood. `amount` is null for one that may be left empty. */
export function AmountField({
  amount,
  unit,
  ...field
}: FieldProps & { amount: ParsedQuantity | null; unit: string }): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const reading = amount && "value" in amount ? words.amount(amount.value, unit) : null;
  return (
    <NumberField
      {...field}
      hint={reading ? t("today.intake.reads", { amount: reading }) : field.hint}
      error={amount && "error" in amount ? t(`common.quantityError.${amount.error}`) : null}
    />
  );
}

export function DateField({ onChange, ...field }: FieldProps): ReactNode {
  const t = useTranslations("stock.form");
  return (
    <TextField
      {...field}
      type="date"
      min="2000-01-01"
      max="2199-12-31"
      error={useContext(Tried).isDateBroken ? t("badDate") : null}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
