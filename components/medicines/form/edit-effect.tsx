import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Choice } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { type Dose, statusOf } from "@/lib/dosing/doses";
import { localDateAt } from "@/lib/dosing/zones";
import { regimenOf } from "@/lib/medications/change";
import { effectOf } from "@/lib/medications/form/effect";
import { bridgeTo } from "@/lib/medications/form/requests";
import type { Medication } from "@/lib/medications/schema";
import { addDays } from "@/lib/platform/time/days";
import { useForm } from "./form-context";
import { GapNotice } from "./gap-notice";
import type { Outcome } from "./preview";

function TodaysDoses({ doses }: { doses: readonly Dose[] }): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const { details, context } = useForm();
  if (doses.length === 0) return <p>{t("medicineForm.effect.nothingToday")}</p>;
  return (
    <div>
      <p>{t("medicineForm.effect.today")}</p>
      <ul>
        {doses.map((dose) => (
          <li key={dose.id}>
            {t("medicineForm.effect.dose", {
              time: words.time(dose.dueAt),
              amount: words.amount(dose.quantity, details.unit),
              status: t(`today.status.${statusOf(dose, context.now)}`),
            })}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Says when a new schedule takes over, and what that does to today and to the next gap. */
export function EditEffect({
  former,
  outcome,
}: {
  former: Medication;
  outcome: Outcome;
}): ReactNode {
  const t = useTranslations("medicineForm.effect");
  const words = useWords();
  const { today, patient } = useRecord();
  const { plan, context, setPlan } = useForm();
  const effect = effectOf(regimenOf(former, context), outcome.regimen, context.now);
  const day = localDateAt(patient.zones, effect.from);
  const isChosenStart = plan.begins !== "kept" && outcome.schedule.start > today;
  const later = day === addDays(today, 1) && !isChosenStart ? "tomorrow" : "later";
  const canBridge = isChosenStart && bridgeTo(outcome.schedule.start, former, context);
  const title = t(effect.from > context.now ? later : "now", { date: words.date(day) });

  return (
    <>
      {effect.oddGap && <GapNotice {...effect.oddGap} />}
      <Notice tone="info" title={title}>
        <TodaysDoses doses={effect.today} />
      </Notice>
      {canBridge && (
        <Choice
          type="checkbox"
          label={t("bridge")}
          hint={t("bridgeHint")}
          checked={plan.bridges}
          onChange={(event) => setPlan({ bridges: event.target.checked })}
        />
      )}
    </>
  );
}
