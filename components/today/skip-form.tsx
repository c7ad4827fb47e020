import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import { MAX_REASON_LENGTH, SKIP_REASONS } from "@/lib/doses/vocabulary";
import type { DoseAnswer } from "@/lib/offline/answers";

const CHOICES = [...SKIP_REASONS, "other"] as const;

export function SkipForm({
  count,
  onSkip,
}: {
  count: number;
  onSkip: (answer: DoseAnswer) => unknown;
}): ReactNode {
  const t = useTranslations("today");
  const [choice, setChoice] = useState<(typeof CHOICES)[number] | null>(null);
  const [ownWords, setOwnWords] = useState("");

  function submit(event: FormEvent): void {
    event.preventDefault();
    const reason = choice === "other" ? ownWords.trim() : choice;
    onSkip({ action: "skipped", reason: reason || undefined });
  }

  return (
    <form onSubmit={submit} className="flex flex-col gap-4">
      <ChoiceGroup
        legend={t("skip.why")}
        options={CHOICES.map((value) => ({ value, label: t(`reasons.${value}`) }))}
        value={choice}
        onChange={setChoice}
      />
      {choice === "other" && (
        <TextField
          label={t("skip.ownWords")}
          maxLength={MAX_REASON_LENGTH}
          value={ownWords}
          onChange={(event) => setOwnWords(event.target.value)}
        />
      )}
      <Button type="submit">{t("skip.action", { count })}</Button>
    </form>
  );
}
