import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useFaultFocus } from "@/components/medicines/form/use-fault-focus";
import { useRecord } from "@/components/record/context";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { Sheet } from "@/components/ui/sheet";
import { toIso } from "@/lib/platform/time/zone";
import { MAX_SUSPENSION_REASON_LENGTH, SUSPENSION_REASONS } from "@/lib/suspensions/vocabulary";
import { MomentChoice, readMoment } from "./moment-choice";
import { useExactNow, useSuspensionActions } from "./use-suspensions";

const CHOICES = [...SUSPENSION_REASONS, "other"] as const;

export function SuspendSheet({ onClose }: { onClose: () => void }): ReactNode {
  const t = useTranslations("adherence.suspension");
  const { zones } = useRecord().patient;
  const { add } = useSuspensionActions();
  const { formRef, hasTried, showFaults } = useFaultFocus();
  const [choice, setChoice] = useState<(typeof CHOICES)[number] | null>(null);
  const [ownWords, setOwnWords] = useState("");
  const [start, setStart] = useState({ isChosen: false, date: "", time: "00:00" });
  const [end, setEnd] = useState({ isChosen: false, date: "", time: "12:00" });
  const [isSaving, setSaving] = useState(false);

  const reason = choice === "other" ? ownWords.trim().toWellFormed() : choice;
  const from = readMoment(start, zones, useExactNow());
  const until = readMoment(end, zones, Infinity);
  const isInOrder = from === null || until === null || from < until;
  const fault = (holds: boolean, name: "reason" | "words" | "moment" | "order"): string | null =>
    hasTried && holds ? t(`faults.${name}`) : null;

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!reason || from === null || until === null || !isInOrder) return showFaults();
    setSaving(true);
    const time = { from: toIso(from), until: until === Infinity ? null : toIso(until) };
    await add({ ...time, reason }).finally(() => setSaving(false));
    onClose();
  }

  return (
    <Sheet title={t("title")} onClose={onClose}>
      <form ref={formRef} noValidate onSubmit={submit} className="flex flex-col gap-4">
        <ChoiceGroup
          legend={t("why")}
          options={CHOICES.map((value) => ({ value, label: t(`reasons.${value}`) }))}
          value={choice}
          onChange={setChoice}
          error={fault(!choice, "reason")}
        />
        {choice === "other" && (
          <TextField
            label={t("ownWords")}
            maxLength={MAX_SUSPENSION_REASON_LENGTH}
            value={ownWords}
            error={fault(!reason, "words")}
            onChange={(event) => setOwnWords(event.target.value)}
          />
        )}
        <MomentChoice
          end="from"
          value={start}
          onChange={setStart}
          error={fault(from === null, "moment")}
        />
        <MomentChoice
          end="until"
          value={end}
          onChange={setEnd}
          error={fault(until === null, "moment") ?? fault(!isInOrder, "order")}
        />
        <Button type="submit" icon={BellOff} disabled={isSaving}>
          {t("add")}
        </Button>
      </form>
    </Sheet>
  );
}
