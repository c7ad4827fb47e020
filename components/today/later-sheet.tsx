import { AlarmClock, CircleMinus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useNow } from "@/components/record/use-now";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import { SNOOZE_MINUTES } from "@/lib/doses/vocabulary";
import { medicineTitle } from "@/lib/medications/words";
import type { DoseAnswer } from "@/lib/offline/answers";
import type { MedicineDose } from "@/lib/offline/days";
import { canRemindLater } from "@/lib/offline/ringing";
import { SkipForm } from "./skip-form";
import type { Answer } from "./use-answer";

interface LaterSheetProps {
  doses: MedicineDose[];
  /** Those that a skip is for, if not all. */
  skipped?: MedicineDose[];
  onAnswer: Answer;
  onClose: () => void;
}

/** The two ways of not taking open doses now: snooze, or skip with a reason. */
export default function LaterSheet({
  doses,
  skipped = doses,
  onAnswer,
  onClose,
}: LaterSheetProps): ReactNode {
  const t = useTranslations("today");
  const now = useNow();
  const [isSkipping, setSkipping] = useState(false);
  const snoozable = doses.filter((dose) => canRemindLater(dose, now));
  const isSilent = doses.every((dose) => !dose.medication.remindersOn);
  const count = skipped.length;

  async function answer(some: MedicineDose[], how: DoseAnswer): Promise<void> {
    await onAnswer(some, how);
    onClose();
  }

  if (isSkipping) {
    return (
      <Sheet title={t("skip.action", { count })} onClose={onClose}>
        <p>{skipped.map((dose) => medicineTitle(dose.medication)).join(", ")}</p>
        <SkipForm count={count} onSkip={(how) => answer(skipped, how)} />
      </Sheet>
    );
  }
  return (
    <Sheet title={t("notNow")} onClose={onClose}>
      {snoozable.length === 0 && <p>{t(isSilent ? "remindersOff" : "noMoreSnoozes")}</p>}
      {snoozable.length > 0 &&
        SNOOZE_MINUTES.map((minutes) => (
          <Button
            key={minutes}
            icon={AlarmClock}
            onClick={() => answer(snoozable, { action: "snoozed", minutes })}
          >
            {t("snooze", { minutes })}
          </Button>
        ))}
      <Button variant="secondary" icon={CircleMinus} onClick={() => setSkipping(true)}>
        {t("skip.action", { count })}
      </Button>
    </Sheet>
  );
}
