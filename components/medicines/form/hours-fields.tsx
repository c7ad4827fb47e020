import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { withFixedTimes } from "@/lib/medications/form/times";
import { PlanField } from "./fields";
import { focusSoon } from "./focus-soon";
import type { RuleProps } from "./pattern-fields";

const WAYS = ["interval", "afterLast"] as const;

export function HoursFields({ rule, path, onChange }: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.hours");
  return (
    <>
      <PlanField
        kind="hours"
        path={`${path}.hours`}
        label={t("hours")}
        value={rule.hours}
        onChange={(hours) => onChange({ ...rule, hours })}
      />
      <ChoiceGroup
        legend={t("ifLate")}
        options={WAYS.map((way) => ({ value: way, label: t(way), hint: t(`${way}Hint`) }))}
        value={rule.rhythm}
        onChange={(rhythm) => onChange({ ...rule, rhythm })}
      />
    </>
  );
}

/** How a rule in hours differs from fixed times of day, with a way to have those instead. */
export function DriftNotice({ rule, path, onChange }: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.hours");
  const way = rule.rhythm === "afterLast" ? "afterLast" : "interval";

  function fixTimes(): void {
    onChange(withFixedTimes(rule));
    focusSoon(`[name="${path}.times.0.at"]`);
  }

  return (
    <Notice tone="info" title={t(`drift.${way}`)}>
      <p>{t(`drift.${way}Text`)}</p>
      <Button variant="secondary" size="small" onClick={fixTimes}>
        {t("fixed")}
      </Button>
    </Notice>
  );
}
