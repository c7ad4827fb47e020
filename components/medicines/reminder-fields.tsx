import { Volume2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { playTone } from "@/components/alarm/tones";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { Switch } from "@/components/ui/switch";
import type { Medication } from "@/lib/medications/schema";
import { type Tone, TONES } from "@/lib/medications/vocabulary";

type Reminders = Pick<Medication, "remindersOn" | "tone">;

interface ReminderFieldsProps {
  value: Reminders;
  /** For a managed patient, who chooses how a medicine rings, but not that it does not. */
  isToneOnly?: boolean;
  onChange: (change: Partial<Reminders>) => void;
}

export function ReminderFields({ value, isToneOnly, onChange }: ReminderFieldsProps): ReactNode {
  const t = useTranslations("medicines.reminders");
  const { remindersOn, tone } = value;

  function choose(chosen: Tone): void {
    playTone(chosen);
    onChange({ tone: chosen });
  }

  return (
    <div className={`${CARD_CLASS} divide-y divide-line`}>
      {!isToneOnly && (
        <Switch
          label={t("switch")}
          hint={t(remindersOn ? "onHint" : "offHint")}
          checked={remindersOn}
          onChange={(checked) => onChange({ remindersOn: checked })}
        />
      )}
      {remindersOn && (
        <div className="flex flex-wrap items-end gap-2 p-4">
          <SelectField
            label={t("tone")}
            className="flex-1 basis-32"
            value={tone}
            onChange={(event) => choose(event.target.value as Tone)}
          >
            {TONES.map((each) => (
              <option key={each} value={each} disabled={isToneOnly && each === "silent"}>
                {t(`tones.${each}`)}
              </option>
            ))}
          </SelectField>
          {tone !== "silent" && (
            <Button variant="soft" icon={Volume2} onClick={() => playTone(tone)}>
              {t("listen")}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
