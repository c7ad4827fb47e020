import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useMemo, useRef } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { type FormContext, type MedicineForm, readForm } from "@/lib/medications/form/form";
import type { Sound } from "@/lib/medications/form/requests";
import { faultySteps, STEPS } from "@/lib/medications/form/steps";
import { MINUTE } from "@/lib/platform/time/zone";
import { type OpenForm, OpenFormContext } from "./form-context";
import { Overview } from "./overview";
import { StepScreen } from "./step-screen";
import { type Route, useRoute } from "./use-route";
import type { StoredForm } from "./use-stored-form";

interface FormFlowProps {
  form: MedicineForm;
  stored: StoredForm;
  back: string;
  /** Shown in place of the offer to start afresh. */
  notice?: ReactNode;
  /** Stores the medicine, and answers with the way on. Null leaves the form open. */
  onSave: (sound: Sound, context: FormContext) => Promise<(() => void) | null>;
  /** Shown at the end of the overview. */
  children?: ReactNode;
}

function useOpenForm(form: MedicineForm, keep: StoredForm["keep"]): OpenForm {
  const { patient, events } = useRecord();
  const minute = useNow(MINUTE);
  const read = useMemo(() => {
    const own = events.get(form.base?.medication.id ?? "") ?? [];
    const context = { clock: patient, events: own, now: Math.max(minute, Date.now()) };
    return { context, reading: readForm(form, context) };
  }, [form, patient, events, minute]);
  return {
    ...form,
    ...read,
    setDetails: (change) => keep({ ...form, details: { ...form.details, ...change } }),
    setPlan: (change) => keep({ ...form, plan: { ...form.plan, ...change } }),
    setParts: (change) => keep({ ...form, ...change }),
  };
}

/** An address can name a step of a new medicine whose earlier answers are gone. */
function useEarliestGap({ base, plan, reading }: OpenForm, route: Route): void {
  const mend = useEffectEvent(() => {
    const [gap] = faultySteps(reading.faults, plan);
    const asked = route.place === "overview" ? Infinity : STEPS.indexOf(route.place);
    if (!base && gap && STEPS.indexOf(gap) < asked) route.replace(gap);
  });
  useEffect(() => mend(), []);
}

export function FormFlow({
  form,
  stored,
  back,
  notice,
  onSave,
  children,
}: FormFlowProps): ReactNode {
  const t = useTranslations("medicineForm.resumed");
  const open = useOpenForm(form, stored.keep);
  const first = form.base ? "overview" : "name";
  const route = useRoute(first);
  const isSaving = useRef(false);
  useEarliestGap(open, route);

  async function save(): Promise<void> {
    const context = { ...open.context, now: Date.now() };
    const { details, schedule } = readForm(form, context);
    if (!schedule || isSaving.current) return;
    isSaving.current = true;
    let leave: (() => void) | null = null;
    try {
      leave = await onSave({ details, schedule }, context);
    } finally {
      // It stays set once saved, so that a second tap cannot add the medicine twice.
      isSaving.current = leave !== null;
    }
    if (!leave) return;
    await stored.forget();
    route.unwind(leave);
  }

  function startAfresh(): void {
    route.unwind(() => {
      stored.startAfresh();
      route.replace(first);
    });
  }

  const resumed = stored.isResumed && (
    <Notice tone="info" title={t(form.base ? "edit" : "new")}>
      <Button variant="secondary" size="small" onClick={startAfresh}>
        {t("afresh")}
      </Button>
    </Notice>
  );
  const frame = { route, back, notice: notice || resumed };

  return (
    <OpenFormContext value={open}>
      {route.place === "overview" ? (
        <Overview {...frame} onSave={() => void save()}>
          {children}
        </Overview>
      ) : (
        <StepScreen key={route.place} step={route.place} {...frame} />
      )}
    </OpenFormContext>
  );
}
