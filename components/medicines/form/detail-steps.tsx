import { useTranslations } from "next-intl";
import type { ChangeEvent, ReactNode } from "react";
import { EntryField } from "@/components/catalog/entry-field";
import { capitalise } from "@/components/record/use-words";
import { SelectField, TextArea } from "@/components/ui/field";
import type { TextName } from "@/lib/medications/form/details";
import { CATEGORIES, COLOURS, SHAPES } from "@/lib/medications/vocabulary";
import { MedicineIcon } from "../medicine-icon";
import { ReminderFields } from "../reminder-fields";
import { useErrors, useForm } from "./form-context";
import { Tiles } from "./tiles";

interface TextProps {
  value: string;
  error: string | null;
  autoComplete: "off";
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
}

/** With no autofill, which would keep a medicine's name in the browser after sign-out. */
export function useText(): (field: TextName) => TextProps {
  const { details, setDetails } = useForm();
  const errorOf = useErrors();
  return (field) => ({
    value: details[field],
    error: errorOf(field),
    autoComplete: "off",
    onChange: (event) => setDetails({ [field]: event.target.value }),
  });
}

export function AboutStep(): ReactNode {
  const t = useTranslations("medicineForm.about");
  const tMedicines = useTranslations("medicines");
  const text = useText();
  const { details, setDetails } = useForm();
  return (
    <>
      <TextArea label={t("instructions")} hint={t("instructionsHint")} {...text("instructions")} />
      <EntryField
        catalog="conditions"
        label={tMedicines("fields.purpose")}
        error={text("purpose").error}
        value={details.purpose}
        onType={(purpose) => setDetails({ purpose })}
        onChoose={({ name }) => setDetails({ purpose: name })}
      />
      <SelectField
        label={tMedicines("fields.category")}
        value={details.category ?? ""}
        onChange={({ target }) =>
          setDetails({ category: CATEGORIES.find((each) => each === target.value) ?? null })
        }
      >
        <option value="">{t("noCategory")}</option>
        {CATEGORIES.map((category) => (
          <option key={category} value={category}>
            {tMedicines(`categories.${category}`)}
          </option>
        ))}
      </SelectField>
      <TextArea label={tMedicines("fields.notes")} {...text("notes")} />
    </>
  );
}

export function LookStep(): ReactNode {
  const t = useTranslations("medicineForm.look");
  const tCommon = useTranslations("common");
  const { details, setDetails } = useForm();
  const none = { value: null, label: t("none") };
  const shapes = SHAPES.map((shape) => ({
    value: shape,
    label: capitalise(tCommon(`shape.${shape}`)),
    picture: <MedicineIcon look={{ ...details, shape }} />,
  }));
  const colours = COLOURS.map((colour) => ({
    value: colour,
    label: capitalise(tCommon(`colour.${colour}`)),
    picture: <MedicineIcon look={{ ...details, shape: details.shape ?? "round", colour }} />,
  }));
  return (
    <>
      <Tiles
        legend={t("shape")}
        options={[...shapes, none]}
        value={details.shape}
        onChange={(shape) => setDetails({ shape })}
      />
      <Tiles
        legend={t("colour")}
        options={[...colours, none]}
        value={details.colour}
        onChange={(colour) => setDetails({ colour })}
      />
    </>
  );
}

export function RemindersStep(): ReactNode {
  const { details, setDetails } = useForm();
  return <ReminderFields value={details} onChange={setDetails} />;
}
