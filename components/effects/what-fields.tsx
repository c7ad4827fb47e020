import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { FieldError } from "@/components/ui/field";
import { changeList } from "@/lib/effects/checklist";
import { type FormFault, type ReportForm, tick, tickTyped } from "@/lib/effects/form";
import { effectKey, MAX_EFFECTS_IN_REPORT } from "@/lib/effects/vocabulary";
import { EffectChoice } from "./effect-choice";
import { OwnWords } from "./own-words";
import { SevereNotice } from "./severity";

export interface FieldsProps {
  form: ReportForm;
  fault: FormFault | null;
  onChange: (form: ReportForm) => void;
}

/** Which side effects, from the checklist or in one's own words, and how bad each one is. */
export function WhatFields(props: FieldsProps & { offered: readonly string[] }): ReactNode {
  const { form, fault, onChange, offered } = props;
  const t = useTranslations("effects.form");
  const names = changeList(offered, { add: form.ticked.map(({ name }) => name), remove: [] });
  const firstSevere = form.ticked.find(({ severity }) => severity === "severe");

  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-2 font-bold">{t("what")}</legend>
      {names.map((name) => {
        const ticked = form.ticked.find((one) => effectKey(one.name) === effectKey(name));
        return (
          <Fragment key={name}>
            <EffectChoice
              name={name}
              severity={ticked?.severity}
              isFaulty={fault === "noSeverity"}
              onChange={(severity) => onChange(tick(form, name, severity))}
            />
            {ticked && ticked === firstSevere && <SevereNotice />}
          </Fragment>
        );
      })}
      <OwnWords
        label={t(names.length > 0 ? "somethingElse" : "ownWords")}
        hint={names.length === 0 && t("ownWordsHint")}
        value={form.typed}
        onChange={(typed) => onChange({ ...form, typed })}
        onAdd={() => onChange(tickTyped(form))}
      />
      {(fault === "nothing" || fault === "tooMany") && (
        <FieldError>{t(`fault.${fault}`, { most: MAX_EFFECTS_IN_REPORT })}</FieldError>
      )}
    </fieldset>
  );
}
