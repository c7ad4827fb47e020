import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import type { ReadingFault, ReadingForm } from "@/lib/measurements/form";
import type { Part } from "@/lib/measurements/plausible";
import { MEALS } from "@/lib/measurements/vocabulary";
import { UnitChoice } from "./unit-choice";
import { useNumberFault } from "./use-number-fault";

interface FieldsProps {
  form: ReadingForm;
  fault: ReadingFault | null;
  onChange: (form: ReadingForm) => void;
}

const PAIN_SCORES = Array.from({ length: 11 }, (_, score) => String(score));

const SCORES_CLASS = [
  "[&_fieldset>div]:grid [&_fieldset>div]:grid-cols-[repeat(auto-fill,minmax(4.75rem,1fr))]",
  "[&_label]:gap-2 [&_label]:px-2",
].join(" ");

function PainField({ form, fault, onChange }: FieldsProps): ReactNode {
  const t = useTranslations("measurements.form");
  return (
    <div className={SCORES_CLASS}>
      <ChoiceGroup
        inline
        legend={t("pain")}
        options={PAIN_SCORES.map((value) => ({ value, label: value }))}
        value={form.value}
        error={fault?.part === "value" ? t("noScore") : null}
        onChange={(value) => onChange({ ...form, value })}
      />
    </div>
  );
}

/** The number or numbers of a reading, with their unit. */
export function ValueFields(props: FieldsProps): ReactNode {
  const { form, fault, onChange } = props;
  const t = useTranslations("measurements");
  const explain = useNumberFault();
  const { type, unit } = form;
  if (type === "pain") return <PainField {...props} />;

  const field = (part: Part, label: string): ReactNode => (
    <TextField
      label={label}
      inputMode="decimal"
      autoComplete="off"
      className="[&_input]:text-2xl [&_input]:font-bold"
      value={form[part]}
      error={fault && fault.part !== "at" && fault.part === part ? explain(fault, unit) : null}
      onChange={({ target }) => onChange({ ...form, [part]: target.value })}
    />
  );
  if (type === "bloodPressure") {
    return (
      <div className="flex flex-wrap gap-3 *:flex-[1_1_13rem]">
        {field("value", t("form.systolic"))}
        {field("diastolic", t("form.diastolic"))}
      </div>
    );
  }
  return (
    <>
      <div className="flex flex-col gap-2">
        {field("value", t("form.valueIn", { unit }))}
        <UnitChoice {...{ type, unit }} onChange={(other) => onChange({ ...form, unit: other })} />
      </div>
      {type === "glucose" && (
        <ChoiceGroup
          inline
          legend={t("form.meal")}
          options={([...MEALS, "none"] as const).map((value) => ({
            value,
            label: t(`meals.${value}`),
          }))}
          value={form.meal ?? "none"}
          onChange={(meal) => onChange({ ...form, meal: meal === "none" ? null : meal })}
        />
      )}
    </>
  );
}
