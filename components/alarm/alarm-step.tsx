import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { DoseSheet, LaterSheet } from "@/components/today/sheets";
import type { Answer } from "@/components/today/use-answer";
import { useSteadyTap } from "@/components/today/use-steady-tap";
import { Button } from "@/components/ui/button";
import { DEFAULT_SNOOZE_MINUTES } from "@/lib/dosing/vocabulary";
import { medicineTitle } from "@/lib/medications/words";
import type { MedicineDose } from "@/lib/offline/days";
import { canRemindLater } from "@/lib/offline/ringing";
import { DoseFace } from "./dose-face";
import { useRinging } from "./use-ringing";

interface AlarmStepProps {
  dose: MedicineDose;
  /** The other doses of the same time. */
  others: MedicineDose[];
  ringAt: number | null;
  onAnswer: Answer;
  onClose: () => void;
}

/** Asks about one dose. In simple mode that takes two buttons and nothing else. */
export function AlarmStep({ dose, others, ringAt, onAnswer, onClose }: AlarmStepProps): ReactNode {
  const t = useTranslations("alarm");
  const words = useWords();
  const steady = useSteadyTap();
  const { name, simpleMode } = useRecord().patient;
  const [sheet, setSheet] = useState<"later" | "intake" | null>(null);
  const { medication } = dose;
  const all = [dose, ...others];
  const describe = (each: MedicineDose): string =>
    `${medicineTitle(each.medication)}, ${words.amount(each.quantity, each.medication.unit)}`;
  const speech = [
    t("speech", { name: name.split(" ")[0] ?? name, dose: describe(dose) }),
    medication.instructions,
  ]
    .filter(Boolean)
    .join(" ");
  useRinging(
    ringAt,
    all.find((each) => each.medication.remindersOn && each.medication.tone !== "silent")?.medication
      .tone ?? "silent",
    speech,
  );

  function notNow(): unknown {
    if (!simpleMode) return setSheet("later");
    if (!canRemindLater(dose, Date.now())) return onClose();
    return onAnswer([dose], { action: "snoozed", minutes: DEFAULT_SNOOZE_MINUTES });
  }

  return (
    <>
      <DoseFace dose={dose} speech={simpleMode ? undefined : speech} />
      {!simpleMode && others.length > 0 && (
        <p className="text-center text-sm text-muted">
          {t("also", { others: others.map(describe).join("; ") })}
        </p>
      )}
      <Button
        size="large"
        className="sticky bottom-3 mt-auto"
        icon={Check}
        onClick={steady(() => onAnswer([dose], { action: "taken" }))}
      >
        {t("took")}
      </Button>
      <div className="flex flex-col gap-3">
        <div className="flex flex-wrap gap-3 *:flex-auto">
          {!simpleMode && others.length > 0 && (
            <Button variant="secondary" onClick={steady(() => onAnswer(all, { action: "taken" }))}>
              {t("tookAll", { count: all.length })}
            </Button>
          )}
          <Button
            variant="secondary"
            size={simpleMode ? "large" : "normal"}
            onClick={simpleMode ? steady(notNow) : notNow}
          >
            {t("notNow")}
          </Button>
        </div>
        {!simpleMode && (
          <Button variant="quiet" size="small" onClick={() => setSheet("intake")}>
            {t("otherwise")}
          </Button>
        )}
      </div>
      {sheet === "later" && (
        <LaterSheet
          doses={all}
          skipped={[dose]}
          onAnswer={onAnswer}
          onClose={() => setSheet(null)}
        />
      )}
      {sheet === "intake" && (
        <DoseSheet
          dose={dose}
          startWith="intake"
          onAnswer={onAnswer}
          onClose={() => setSheet(null)}
        />
      )}
    </>
  );
}
