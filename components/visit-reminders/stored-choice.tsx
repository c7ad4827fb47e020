import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { choiceWrite } from "@/lib/offline/reminded-visits";
import { chosenFor, generalChoice } from "@/lib/visit-reminders/rings";
import { ReminderField } from "./reminder-field";

/** The choice of one clinic visit, or with the patient's id of all. Each change is saved at once. */
export function StoredChoice({ id }: { id: string }): ReactNode {
  const t = useTranslations("visitReminders.choice");
  const { patient, save } = useRecord();
  const choices = useItems("reminderChoices");
  // Shown while it is being stored, so that a radio button never springs back.
  const [latest, setLatest] = useState<number[] | null>();
  if (!choices) return null;
  const isGeneral = id === patient.id;
  const stored = isGeneral ? generalChoice(choices, id) : chosenFor(choices, id);

  async function choose(minutes: number[] | null): Promise<void> {
    setLatest(minutes);
    await save(choiceWrite({ patientId: patient.id, id, minutes, label: t("changed") }));
  }

  const value = latest === undefined ? stored : latest;
  return <ReminderField isGeneral={isGeneral} value={value} onChange={choose} />;
}
