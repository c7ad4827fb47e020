import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChoiceGroup } from "@/components/ui/choice";
import { FieldError, TextField } from "@/components/ui/field";
import { type Wall, wallAt } from "@/lib/dosing/when";
import { useRecord } from "./context";

interface WhenFieldsProps {
  /** Null for now. */
  when: Wall | null;
  /** The form's fault, which is shown if it is about the time. */
  fault?: string | null;
  onChange: (when: Wall | null) => void;
}

/** When something happened: just now, or earlier. */
export function WhenFields({ when, fault, onChange }: WhenFieldsProps): ReactNode {
  const t = useTranslations("effects.form");
  const { patient, today } = useRecord();

  function choose(value: "now" | "earlier"): void {
    onChange(value === "now" ? null : wallAt(patient.zones, Date.now()));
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
            onChange={({ target }) => onChange({ ...when, date: target.value })}
          />
          <TextField
            type="time"
            label={t("time")}
            value={when.time}
            onChange={({ target }) => onChange({ ...when, time: target.value })}
          />
        </div>
      )}
      {(fault === "noTime" || fault === "future") && <FieldError>{t(`fault.${fault}`)}</FieldError>}
    </>
  );
}
