import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isByHours, type TypedRule } from "@/lib/medications/form/rule";
import { AmountField, PlanField } from "./fields";
import { DriftNotice } from "./hours-fields";
import type { RuleProps } from "./pattern-fields";
import { TimesFields } from "./times-fields";

export function hasOneAmount(rule: TypedRule): boolean {
  return !rule.varies || rule.rhythm === "asNeeded" || isByHours(rule);
}

export function SharedAmount({ rule, path, onChange }: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.doses");
  return (
    hasOneAmount(rule) && (
      <AmountField
        path={`${path}.amount`}
        label={t("amount")}
        value={rule.amount}
        onChange={(amount) => onChange({ ...rule, amount })}
      />
    )
  );
}

function LimitFields({ rule, path, onChange }: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.doses");
  return (
    <>
      <PlanField
        kind="hours"
        path={`${path}.minHours`}
        label={t("minHours")}
        hint={t("limitHint")}
        value={rule.minHours}
        onChange={(minHours) => onChange({ ...rule, minHours })}
      />
      <AmountField
        path={`${path}.maximum`}
        label={t("maximum")}
        hint={t("limitHint")}
        value={rule.maximum}
        onChange={(maximum) => onChange({ ...rule, maximum })}
      />
    </>
  );
}

/** When in the day a rule's doses fall, or what limits them where they have no time. */
export function WhenFields(props: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.doses");
  const { rule, path, onChange } = props;
  if (rule.rhythm === null) return null;
  if (rule.rhythm === "asNeeded") return <LimitFields {...props} />;
  if (!isByHours(rule)) return <TimesFields {...props} />;
  return (
    <>
      <PlanField
        kind="time"
        path={`${path}.first`}
        label={t("first")}
        hint={t("firstHint")}
        value={rule.first}
        onChange={(first) => onChange({ ...rule, first })}
      />
      <DriftNotice {...props} />
    </>
  );
}
