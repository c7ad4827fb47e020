import { Check, CircleMinus, Pencil, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { AnsweredBy } from "@/components/history/answered-by";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { AllMessages } from "@/components/shell/language-provider";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { statusOf } from "@/lib/dosing/doses";
import type { DoseAnswer } from "@/lib/offline/answers";
import type { MedicineDose } from "@/lib/offline/days";
import { HOUR, toIso } from "@/lib/platform/time/zone";
import { MedicineLine, useDoseDetail } from "./dose-row";
import { IntakeForm } from "./intake-form";
import { SkipForm } from "./skip-form";
import { shownStatus, StatusBadge } from "./status-badge";
import { type Answer, useAnswer } from "./use-answer";

/** Further than this from its time, "now" is an unlikely answer for a dose. */
const NEAR = 12 * HOUR;

interface DoseSheetProps {
  dose: MedicineDose;
  onClose: () => void;
  /** Where answers go, if not to the usual place. */
  onAnswer?: Answer;
  startWith?: "choose" | "intake";
}

/** One dose: record it, skip it, correct it or clear it. */
export default function DoseSheet({
  dose,
  onClose,
  onAnswer,
  startWith = "choose",
}: DoseSheetProps): ReactNode {
  const t = useTranslations("today");
  const words = useWords();
  const detail = useDoseDetail();
  const usualAnswer = useAnswer();
  const { today } = useRecord();
  const [step, setStep] = useState<"choose" | "intake" | "skip">(startWith);
  const [openedAt] = useState(Date.now);
  const status = statusOf(dose, openedAt);
  const taken = status === "taken" ? dose.answer : null;
  const isNear = Math.abs(openedAt - dose.dueAt) < NEAR;
  const canBeTaken = isNear || dose.date <= today;
  const likelyAt = isNear || dose.dueAt > openedAt ? openedAt : dose.dueAt;
  const initial = {
    at: taken ? Date.parse(taken.at) : likelyAt,
    quantity: taken?.quantity ?? dose.quantity,
  };

  async function answer(how: DoseAnswer | null): Promise<void> {
    await (onAnswer ?? usualAnswer)([dose], how);
    onClose();
  }

  const choices = (
    <>
      {status === "upcoming" && canBeTaken && (
        <Notice tone="warn">
          {t("dose.early", { wait: words.duration(dose.dueAt - openedAt) })}
        </Notice>
      )}
      {!taken && canBeTaken && (
        <Button
          icon={Check}
          onClick={() => answer({ action: "taken", at: isNear ? undefined : toIso(likelyAt) })}
        >
          {likelyAt === openedAt
            ? t("dose.tookNow")
            : t("dose.tookAt", { time: words.time(dose.dueAt) })}
        </Button>
      )}
      {(taken || canBeTaken) && (
        <Button variant="secondary" icon={Pencil} onClick={() => setStep("intake")}>
          {t(taken ? "dose.change" : "dose.otherwise")}
        </Button>
      )}
      {status !== "skipped" && (
        <Button variant="secondary" icon={CircleMinus} onClick={() => setStep("skip")}>
          {taken ? t("dose.skippedInstead") : t("skip.action", { count: 1 })}
        </Button>
      )}
      {dose.answer && (
        <Button variant="secondary" icon={Undo2} onClick={() => answer(null)}>
          {t("dose.clear")}
        </Button>
      )}
    </>
  );

  return (
    <Sheet title={words.moment(dose.dueAt)} onClose={onClose}>
      <Card className="flex items-center gap-3">
        <MedicineLine medication={dose.medication} detail={detail(dose)}>
          <StatusBadge status={shownStatus(dose, openedAt)} />
        </MedicineLine>
      </Card>
      {dose.answer && (
        <AllMessages>
          <AnsweredBy events={dose.standing} />
        </AllMessages>
      )}
      {step === "choose" && choices}
      {step === "skip" && <SkipForm count={1} onSkip={answer} />}
      {step === "intake" && (
        <IntakeForm
          initial={initial}
          unit={dose.medication.unit}
          onSubmit={({ at, quantity }) => answer({ action: "taken", at: toIso(at), quantity })}
        >
          {(intake) => (
            <>
              {intake && intake.quantity > dose.quantity && (
                <Notice tone="warn" role="status">
                  {t("intake.more", { amount: words.amount(dose.quantity, dose.medication.unit) })}
                </Notice>
              )}
              <Button type="submit" icon={Check}>
                {t("intake.save")}
              </Button>
            </>
          )}
        </IntakeForm>
      )}
    </Sheet>
  );
}
