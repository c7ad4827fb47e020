import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { regimenOf } from "@/lib/medications/change";
import { hasHistory } from "@/lib/medications/form/counting";
import { type TypedDetails, USUAL_UNITS } from "@/lib/medications/form/details";
import { FORMS, UNITS } from "@/lib/medications/vocabulary";
import { isKnownUnit } from "@/lib/medications/words";
import { MedicineIcon } from "../medicine-icon";
import { useDetailWords } from "../use-detail-words";
import { useText } from "./detail-steps";
import { useErrors, useForm } from "./form-context";
import { Tiles } from "./tiles";

const OWN = "own";

function UnitFields(): ReactNode {
  const t = useTranslations("medicineForm.kind");
  const { details, setDetails } = useForm();
  const words = useDetailWords();
  const text = useText();
  const error = useErrors()("unit");
  // Remembered, or typing "gel" would turn into the known "g" at its first letter.
  const [isTyping, setTyping] = useState(details.unit !== "" && !isKnownUnit(details.unit));

  function choose(value: string): void {
    setTyping(value === OWN);
    setDetails({ unit: value === OWN ? "" : value });
  }

  return (
    <>
      <SelectField
        label={t("unit")}
        hint={t("unitHint")}
        value={isTyping ? OWN : details.unit}
        error={isTyping ? null : error}
        onChange={(event) => choose(event.target.value)}
      >
        <option value="">{t("choose")}</option>
        {UNITS.map((unit) => (
          <option key={unit} value={unit}>
            {words.unit(unit)}
          </option>
        ))}
        <option value={OWN}>{t("own")}</option>
      </SelectField>
      {isTyping && <TextField label={t("ownUnit")} hint={t("ownHint")} {...text("unit")} />}
    </>
  );
}

export function KindStep(): ReactNode {
  const t = useTranslations("medicineForm.kind");
  const tForms = useTranslations("medicines.forms");
  const words = useDetailWords();
  const { base, details, context, setDetails } = useForm();
  const former = base?.medication;
  const isLocked = former && hasHistory(regimenOf(former, context), former.createdAt, context.now);

  function chooseForm(form: TypedDetails["form"]): void {
    // Amounts that are stored already must not change their meaning as a side effect.
    const follows = !base?.schedule && !isLocked;
    setDetails(follows ? { form, unit: (form && USUAL_UNITS[form]) ?? "" } : { form });
  }

  return (
    <>
      <Tiles
        legend={t("form")}
        hideLegend
        options={FORMS.map((form) => ({
          value: form,
          label: tForms(form),
          picture: <MedicineIcon look={{ form, shape: null, colour: null }} />,
        }))}
        value={details.form}
        onChange={chooseForm}
      />
      {isLocked ? (
        <Notice tone="info" title={t("locked", { unit: words.unit(former.unit) })}>
          <p>{t("lockedText")}</p>
        </Notice>
      ) : (
        <UnitFields key={details.form} />
      )}
    </>
  );
}
