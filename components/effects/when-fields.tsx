import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { ChoiceGroup } from "@/components/ui/choice";
import { FieldError, TextField } from "@/components/ui/field";
import { wallAt } from "@/lib/effects/form";
import type { FieldsProps } from "./what-fields";

export function WhenFields({ form, fault, onChange }: FieldsProps): ReactNode {
  const t = useTranslations("effects.form");
  const { patient, today } = useRecord();
  const { when } = form;

  function choose(value: "now" | "earlier"): void {
    onChange({ ...form, when: value === "now" ? null : wallAt(patient.zones, Date.now()) });
  }

  return (
    <>
      <ChoiceGroup
        inline
        legend={t("when")}
        options={(["now", "earlier"] as const).map((value) => ({ value, label: t(value) }))}
        value={when ? "earlier" : "now"}
        onChange={choose}
      />
      {when && (
        <div className="flex flex-wrap gap-3 *:flex-[1_1_9rem]">
          <TextField
            type="date"
            label={t("date")}
            max={today}
            value={when.date}
            onChange={({ target }) => onChange({ ...form, when: { ...when, date: target.value } })}
          />
          <TextField
            type="time"
            label={t("time")}
            value={when.time}
            onChange={({ target }) => onChange({ ...form, when: { ...when, time: target.value } })}
          />
        </div>
      )}
      {(fault === "noTime" || fault === "future") && <FieldError>{t(`fault.${fault}`)}</FieldError>}
    </>
  );
}
