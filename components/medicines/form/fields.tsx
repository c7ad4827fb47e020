import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { capitalise, useWords } from "@/components/record/use-words";
import { Field, TextField } from "@/components/ui/field";
import { parseQuantity } from "@/lib/dosing/quantity";
import { FIRST_DATE, LAST_DATE } from "@/lib/medications/form/typed";
import { useDetailWords } from "../use-detail-words";
import { useErrors, useForm } from "./form-context";

interface PlanFieldProps {
  /** Where the form notes this field's fault. */
  path: string;
  label: string;
  hint?: string;
  value: string;
  onChange: (value: string) => void;
}

const INPUTS = {
  whole: { inputMode: "numeric" },
  hours: { inputMode: "decimal" },
  time: { type: "time" },
  date: { type: "date", min: FIRST_DATE, max: LAST_DATE },
} as const;

export function PlanField(props: PlanFieldProps & { kind: keyof typeof INPUTS }): ReactNode {
  const { path, kind, onChange, ...field } = props;
  return (
    <TextField
      {...field}
      {...INPUTS[kind]}
      name={path}
      autoComplete="off"
      className="flex-1 [&>input]:max-w-56"
      error={useErrors()(path)}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** Says the amount back in words as it is typed, so that a slip shows at once. */
export function AmountField({ path, label, hint, value, onChange }: PlanFieldProps): ReactNode {
  const t = useTranslations("medicineForm.doses");
  const { unit } = useForm().details;
  const words = useWords();
  const unitName = useDetailWords().unit(unit);
  const parsed = parseQuantity(value);
  return (
    <Field label={label} hint={hint ?? t("amountHint")} error={useErrors()(path)}>
      {({ className, ...control }) => (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <input
            {...control}
            name={path}
            className={`${className} max-w-28`}
            inputMode="decimal"
            autoComplete="off"
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
          <output htmlFor={control.id} className="min-w-0 flex-1 basis-24">
            {"value" in parsed ? (
              <b className="text-brand">{capitalise(words.amount(parsed.value, unit))}</b>
            ) : (
              <span className="text-muted">{unitName}</span>
            )}
          </output>
        </div>
      )}
    </Field>
  );
}
