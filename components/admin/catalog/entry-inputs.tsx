import { useTranslations } from "next-intl";
import { type ChangeEvent, createContext, type ReactNode, useContext } from "react";
import { type FieldText, SelectField, TextArea, TextField } from "@/components/ui/field";
import { type EditedField, type EntryTexts, linesIn, textsOf } from "@/lib/catalog/editing";
import type { Messages } from "@/lib/platform/i18n/messages";

export interface Editing {
  texts: EntryTexts;
  set: (field: EditedField, text: string) => void;
  /** The field that the server refused, and why. */
  fault: { field: string; text: string } | null;
}

export const EntryEditing = createContext<Editing>({
  texts: textsOf(null),
  set: () => undefined,
  fault: null,
});

type Hinted = keyof Messages["catalogAdmin"]["hints"];
type Options = [value: string, label: string][];

interface Control extends FieldText {
  value: string;
  onChange: (event: ChangeEvent<{ value: string }>) => void;
}

function useControl(field: EditedField): Control {
  const t = useTranslations("catalogAdmin");
  const { texts, set, fault } = useContext(EntryEditing);
  const hint = `hints.${field as Hinted}` as const;
  return {
    label: t(`fields.${field}`),
    hint: t.has(hint) && t(hint),
    error: fault?.field === field ? fault.text : null,
    value: texts[field],
    onChange: (event) => set(field, event.target.value),
  };
}

export function Line({ field }: { field: EditedField }): ReactNode {
  return <TextField autoComplete="off" {...useControl(field)} />;
}

export function Lines({ field }: { field: EditedField }): ReactNode {
  const control = useControl(field);
  return <TextArea rows={Math.min(10, control.value.split("\n").length + 1)} {...control} />;
}

export function OneOf({ field, options }: { field: EditedField; options: Options }): ReactNode {
  const t = useTranslations("catalogAdmin.entry");
  return (
    <SelectField {...useControl(field)}>
      <option value="">{t("notSaid")}</option>
      {options.map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </SelectField>
  );
}

export function SomeOf({ field, options }: { field: EditedField; options: Options }): ReactNode {
  const { label, value } = useControl(field);
  const { set } = useContext(EntryEditing);
  const chosen = linesIn(value);
  function toggle(one: string): void {
    const next = chosen.includes(one) ? chosen.filter((other) => other !== one) : [...chosen, one];
    set(field, next.join("\n"));
  }
  return (
    <fieldset className="min-w-0">
      <legend className="font-bold">{label}</legend>
      <div className="grid grid-cols-2 gap-x-3 text-sm sm:grid-cols-3">
        {options.map(([one, name]) => (
          <label key={one} className="flex min-h-11 cursor-pointer items-center gap-2">
            <input
              type="checkbox"
              className="size-5 flex-none accent-brand"
              checked={chosen.includes(one)}
              onChange={() => toggle(one)}
            />
            {name}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
