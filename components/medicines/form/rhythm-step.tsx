import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { BLANK_RULE, COMMON_RHYTHMS, RARE_RHYTHMS, type Rhythm } from "@/lib/medications/form/rule";
import { withRhythm } from "@/lib/medications/form/times";
import { useErrors, useForm } from "./form-context";
import { focusSoon } from "./focus-soon";

type Option = Rhythm | "taper";

const RARE: readonly Option[] = ["taper", ...RARE_RHYTHMS];

export function RhythmStep(): ReactNode {
  const t = useTranslations("medicineForm.rhythm");
  const { patient } = useRecord();
  const { plan, setPlan } = useForm();
  const [first = BLANK_RULE, ...others] = plan.rules;
  const value = plan.isStaged ? "taper" : first.rhythm;
  const [showsAll, setShowsAll] = useState(value !== null && RARE.includes(value));

  function choose(option: Option): void {
    if (option !== "taper") {
      setPlan({ isStaged: false, rules: [withRhythm(first, option, patient), ...others] });
      return;
    }
    const rules = plan.rules.map((rule) => ({ ...rule, rhythm: rule.rhythm ?? "daily" }));
    setPlan({ isStaged: true, stages: plan.stages.length ? plan.stages : [{ days: "", rules }] });
  }

  function showAll(): void {
    setShowsAll(true);
    focusSoon(`label:nth-child(${COMMON_RHYTHMS.length + 1}) input[type=radio]`);
  }

  return (
    <>
      {!plan.isStaged && others.length > 0 && <p className="text-muted">{t("firstPart")}</p>}
      <ChoiceGroup<Option>
        legend={t("legend")}
        hideLegend
        options={[
          ...COMMON_RHYTHMS.map((each) => ({ value: each, label: t(`option.${each}`) })),
          ...(showsAll ? (["taper", ...RARE_RHYTHMS] as const) : []).map((each) => ({
            value: each,
            label: t(`option.${each}`),
            hint: t(`hint.${each}`),
          })),
        ]}
        value={value}
        error={useErrors()("rules.0.rhythm")}
        onChange={choose}
      />
      {!showsAll && (
        <Button variant="quiet" size="small" className="-mt-2 self-start" onClick={showAll}>
          {t("more")}
        </Button>
      )}
    </>
  );
}
