import { Phone } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChoiceGroup } from "@/components/ui/choice";
import { SelectField, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { MAX_EFFECT_NAME_LENGTH, SEVERITIES } from "@/lib/effects/vocabulary";
import type { Medication } from "@/lib/medications/schema";
import { medicineTitle } from "@/lib/medications/words";
import type { DraftFault, RequestDraft } from "@/lib/requests/draft";

export interface FieldsProps {
  draft: RequestDraft;
  set: (change: Partial<RequestDraft>) => void;
  errorOf: (...faults: DraftFault[]) => string | null;
}

export function MedicineField({
  draft,
  set,
  errorOf,
  medications,
  isNeeded,
}: FieldsProps & { medications: Medication[]; isNeeded: boolean }): ReactNode {
  const t = useTranslations("requests.form");
  return (
    <SelectField
      label={t(isNeeded ? "medicine" : "anyMedicine")}
      error={errorOf("medicine")}
      value={draft.medicationId}
      onChange={(event) => set({ medicationId: event.target.value, from: "" })}
    >
      <option value="">{t(isNeeded ? "choose" : "noMedicine")}</option>
      {medications.map((medication) => (
        <option key={medication.id} value={medication.id}>
          {medicineTitle(medication)}
        </option>
      ))}
    </SelectField>
  );
}

export function TimeFields({
  draft,
  set,
  errorOf,
  times,
}: FieldsProps & { times: string[] }): ReactNode {
  const t = useTranslations("requests.form");
  return (
    <>
      <ChoiceGroup
        inline
        legend={t("from")}
        options={times.map((value) => ({ value, label: value }))}
        value={draft.from}
        error={errorOf("from")}
        onChange={(from) => set({ from })}
      />
      <TextField
        type="time"
        label={t("to")}
        hint={t("toHint")}
        error={errorOf("to", "sameTime")}
        value={draft.to}
        onChange={(event) => set({ to: event.target.value })}
      />
    </>
  );
}

export function EffectFields({ draft, set, errorOf }: FieldsProps): ReactNode {
  const t = useTranslations();
  return (
    <>
      <TextField
        label={t("requests.form.effect")}
        error={errorOf("effect")}
        maxLength={MAX_EFFECT_NAME_LENGTH}
        autoComplete="off"
        value={draft.effect}
        onChange={(event) => set({ effect: event.target.value })}
      />
      <ChoiceGroup
        inline
        legend={t("requests.form.severity")}
        options={SEVERITIES.map((value) => ({ value, label: t(`effects.severity.${value}`) }))}
        value={draft.severity}
        error={errorOf("severity")}
        onChange={(severity) => set({ severity })}
      />
      <Notice tone={draft.severity === "severe" ? "bad" : "warn"} icon={Phone}>
        {t("requests.form.urgent")}
      </Notice>
    </>
  );
}
