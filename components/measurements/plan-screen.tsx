import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useDecimalMark } from "@/components/record/use-decimal-mark";
import { RemindersOffNotice } from "@/components/reminders/reminders-off-notice";
import { goBack } from "@/components/shell/navigation";
import { Screen } from "@/components/shell/screen";
import { useReversible } from "@/components/today/use-answer";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/card";
import {
  formOfPlan,
  type PlanFault,
  type PlanForm,
  readPlan,
  spellWith,
  withUnit,
} from "@/lib/measurements/form";
import type { Plan } from "@/lib/measurements/schema";
import { unitsOf } from "@/lib/measurements/vocabulary";
import { changePlan } from "@/lib/offline/measurement-writes";
import { TargetFields } from "./target-fields";
import { TimesFields } from "./times-fields";
import { UnitChoice } from "./unit-choice";
import { UnknownSeries } from "./unknown-series";
import { useAbout } from "./use-reading-words";
import { HOME, useNamedSeries } from "./use-series";

function showFault(): void {
  document.querySelector("main [role=alert]")?.scrollIntoView({ block: "center" });
}

function Editor({ plan }: { plan: Plan }): ReactNode {
  const t = useTranslations("measurements");
  const spell = spellWith(useDecimalMark());
  const commit = useReversible();
  const about = useAbout();
  // The plan as it was opened, so that a change which arrives meanwhile is not overwritten.
  const [before] = useState(plan);
  const [form, setForm] = useState(() => formOfPlan(plan, spell));
  const [fault, setFault] = useState<PlanFault | null>(null);
  const [isSaving, setSaving] = useState(false);
  const view = `${HOME}/view?id=${plan.id}`;

  function change(next: PlanForm): void {
    setForm(next);
    setFault(null);
  }

  async function save(): Promise<void> {
    const after = readPlan(form);
    if ("cause" in after) {
      setFault(after);
      return void requestAnimationFrame(showFault);
    }
    setSaving(true);
    const changes = [changePlan(about(after), before, after)];
    await commit(changes, t("plan.saved")).finally(() => setSaving(false));
    goBack(view);
  }

  const fields = { form, fault, onChange: change };
  return (
    <Screen
      title={t("plan.title")}
      kicker={t(`types.${plan.type}`)}
      back={view}
      footer={
        <Button disabled={isSaving} onClick={save}>
          {t("form.save")}
        </Button>
      }
    >
      {unitsOf(plan.type).length > 1 && (
        <Section title={t("plan.shownIn")}>
          <UnitChoice {...form} onChange={(unit) => change(withUnit(form, unit, spell))} />
        </Section>
      )}
      <Section title={t("plot.target")}>
        <TargetFields {...fields} />
      </Section>
      <Section title={t("plan.reminders")}>
        <TimesFields {...fields} />
        {form.times.length > 0 && <RemindersOffNotice />}
      </Section>
    </Screen>
  );
}

export default function PlanScreen(): ReactNode {
  const series = useNamedSeries();
  if (series === null) return <UnknownSeries />;
  return series && <Editor key={series.plan.id} plan={series.plan} />;
}
