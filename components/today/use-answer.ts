import { useTranslations } from "next-intl";
import { useRecord } from "@/components/record/context";
import { type Toast, useToast } from "@/components/ui/toast";
import { medicineTitle } from "@/lib/medications/words";
import { answerDose, type DoseAnswer, type Reversible } from "@/lib/offline/answers";
import type { MedicineDose } from "@/lib/offline/days";

type Report = (done: Toast, count: number) => void;

/** Stores changes, says so, and offers to take them back: in a toast, unless told otherwise. */
export function useReversible(
  report?: Report,
): (changes: Reversible[], text: string) => Promise<void> {
  const { save } = useRecord();
  const toast = useToast();
  return async (changes, text) => {
    await save(...changes.flatMap((change) => change.writes));
    const undo = (): Promise<void> => save(...changes.flatMap((change) => change.reverse()));
    (report ?? toast)({ text, undo }, changes.length);
  };
}

export type Answer = (doses: readonly MedicineDose[], answer: DoseAnswer | null) => Promise<void>;

/** Answers doses, or with null clears them. */
export function useAnswer(report?: Report): Answer {
  const t = useTranslations("today.done");
  const { patient } = useRecord();
  const commit = useReversible(report);
  return (doses, answer) => {
    const name = doses[0] ? medicineTitle(doses[0].medication) : "";
    const facts = { count: doses.length, name, minutes: answer?.minutes ?? 0 };
    const changes = doses.map((dose) => answerDose(patient.id, dose, answer));
    return commit(changes, t(answer?.action ?? "cleared", facts));
  };
}
