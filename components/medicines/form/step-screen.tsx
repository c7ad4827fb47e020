import { useTranslations } from "next-intl";
import { type ComponentType, type FormEvent, type ReactNode, useId } from "react";
import { LabelDirections } from "@/components/scanning/label-directions";
import { Screen } from "@/components/shell/screen";
import { Button } from "@/components/ui/button";
import type { Plan } from "@/lib/medications/form/plan";
import { isByHours } from "@/lib/medications/form/rule";
import { faultySteps, firstSteps, scheduleSteps, type Step } from "@/lib/medications/form/steps";
import { SourceCard } from "../source-card";
import { AboutStep, LookStep, RemindersStep } from "./detail-steps";
import { ShownFaults, useForm } from "./form-context";
import { KindStep } from "./kind-step";
import { LengthStep } from "./length-step";
import { NameStep } from "./name-step";
import { Preview, useOutcome } from "./preview";
import { RhythmStep } from "./rhythm-step";
import { DosesStep, PatternStep } from "./rule-steps";
import { StagesStep } from "./stages-step";
import { useFaultFocus } from "./use-fault-focus";
import type { Route } from "./use-route";
import { useStrengthCheck } from "./use-strength-check";

const FIELDS: Record<Step, ComponentType> = {
  name: NameStep,
  kind: KindStep,
  rhythm: RhythmStep,
  pattern: PatternStep,
  doses: DosesStep,
  stages: StagesStep,
  length: LengthStep,
  about: AboutStep,
  look: LookStep,
  reminders: RemindersStep,
};

const OF_SCHEDULE: readonly Step[] = ["rhythm", "pattern", "doses", "stages", "length"];

function questionOf(step: Step, { rules: [rule, second] }: Plan): Step | "hours" | "limits" {
  if (!rule || second) return step;
  if (step === "pattern" && isByHours(rule)) return "hours";
  return step === "doses" && rule.rhythm === "asNeeded" ? "limits" : step;
}

/** From the overview, only "How often?" brings further questions with it. */
function stepAfter(step: Step, plan: Plan, isPart: boolean): Step | undefined {
  const steps = isPart ? scheduleSteps(plan) : firstSteps(plan);
  if (steps.includes(step)) return steps[steps.indexOf(step) + 1];
  return step === "pattern" ? scheduleSteps(plan).at(-1) : undefined;
}

function LivePreview(): ReactNode {
  const outcome = useOutcome();
  return outcome && <Preview outcome={outcome} />;
}

interface StepScreenProps {
  step: Step;
  route: Route;
  back: string;
  notice: ReactNode;
}

/** One question. */
export function StepScreen({ step, route, back, notice }: StepScreenProps): ReactNode {
  const t = useTranslations("medicineForm");
  const formId = useId();
  const { base, details, plan, reading } = useForm();
  const { formRef, hasTried, showFaults } = useFaultFocus(route.isMending);
  const isPart = route.isPart || base !== null;
  const next = stepAfter(step, plan, isPart);
  const steps = firstSteps(plan);
  const place = { number: steps.indexOf(step) + 1, count: steps.length };
  const kicker = [!isPart && place.number > 0 && t("step", place), step !== "name" && details.name];
  const order = base?.medication.status === "active" ? null : base?.medication.order;
  const Fields = FIELDS[step];

  const strength = useStrengthCheck(step === "name", goOn, () =>
    setTimeout(() => formRef.current?.querySelector<HTMLElement>("[name=strength]")?.focus()),
  );

  function goOn(): void {
    if (next) route.go(next);
    else if (isPart) route.backToOverview();
    else route.go("overview");
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (faultySteps(reading.faults, plan).includes(step)) showFaults();
    else if (strength.allows()) goOn();
  }

  return (
    <Screen
      title={t(`question.${questionOf(step, plan)}`)}
      kicker={kicker.filter(Boolean).join(" · ")}
      back={back}
      footer={
        <Button type="submit" form={formId}>
          {t("continue")}
        </Button>
      }
    >
      <form id={formId} ref={formRef} noValidate onSubmit={submit} className="flex flex-col gap-4">
        {notice}
        {order && OF_SCHEDULE.includes(step) && <SourceCard order={order} />}
        {OF_SCHEDULE.includes(step) && <LabelDirections offers={step === "rhythm"} />}
        <ShownFaults value={hasTried ? reading.faults : {}}>
          <Fields />
        </ShownFaults>
        {OF_SCHEDULE.includes(step) && <LivePreview />}
      </form>
      {strength.question}
    </Screen>
  );
}
