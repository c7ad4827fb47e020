import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { type FieldText, SelectField, TextField } from "@/components/ui/field";
import type { Specialty } from "@/lib/clinic/schema";
import { MAX_NAME_LENGTH } from "@/lib/clinic/vocabulary";

/** Two fields side by side, with their boxes level. */
export const PAIR_CLASS = "grid items-end gap-4 sm:grid-cols-2";

export function NameField(props: Partial<FieldText> & ComponentProps<"input">): ReactNode {
  const t = useTranslations("setup.form");
  const limits = { required: true, pattern: ".*\\S.*", maxLength: MAX_NAME_LENGTH };
  return <TextField name="name" label={t("name")} autoComplete="off" {...limits} {...props} />;
}

interface NumberFieldProps extends FieldText {
  name: string;
  min: number;
  max: number;
  value: number | null;
  isOptional?: boolean;
}

export function NumberField({ value, isOptional, ...field }: NumberFieldProps): ReactNode {
  return <TextField type="number" required={!isOptional} defaultValue={value ?? ""} {...field} />;
}

interface SpecialtyFieldProps {
  specialties: Specialty[];
  value: string | null | undefined;
}

export function SpecialtyField({ specialties, value }: SpecialtyFieldProps): ReactNode {
  const t = useTranslations("setup.form");
  const offered = specialties.filter(({ id, isArchived }) => !isArchived || id === value);
  return (
    <SelectField name="specialtyId" label={t("specialty")} defaultValue={value ?? ""}>
      <option value="">{t("none")}</option>
      {offered.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </SelectField>
  );
}

interface TicksProps {
  legend: string;
  name: string;
  options: { value: string; label: string }[];
  ticked: readonly string[];
}

/** Checkboxes of one name. `tickedIn` reads them back. */
export function Ticks({ legend, name, options, ticked }: TicksProps): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-2 font-bold">{legend}</legend>
      <div className="flex flex-wrap gap-2">
        {options.map(({ value, label }) => (
          <label
            key={value}
            className="flex min-h-11 cursor-pointer items-center gap-2 rounded-xl border-2 border-line bg-surface px-3 has-checked:border-brand has-checked:bg-soft"
          >
            <input
              type="checkbox"
              {...{ name, value }}
              defaultChecked={ticked.includes(value)}
              className="size-5 flex-none accent-brand"
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function tickedIn<T extends string>(text: string): T[] {
  return text.split(",").filter(Boolean) as T[];
}
