import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useItems } from "@/components/record/use-items";
import { ChoiceGroup } from "@/components/ui/choice";
import { generalChoice, presetOf } from "@/lib/visit-reminders/rings";
import { type Preset, PRESETS } from "@/lib/visit-reminders/vocabulary";
import { OwnTimes } from "./own-times";
import { useReminderWords } from "./use-reminder-words";

type Option = Preset | "general" | "own";

interface ReminderFieldProps {
  /** Minutes before the visit. Null follows the person's general choice. */
  value: readonly number[] | null;
  onChange(minutes: number[] | null): void;
  /** It is the general choice itself. */
  isGeneral?: boolean;
}

export function ReminderField({ value, onChange, isGeneral }: ReminderFieldProps): ReactNode {
  const t = useTranslations("visitReminders.choice");
  const describe = useReminderWords();
  const general = generalChoice(useItems("reminderChoices") ?? [], useRecord().patient.id);
  const [isEditing, setIsEditing] = useState(false);
  const named = value === null ? "general" : (presetOf(value) ?? "own");
  const chosen: Option = isEditing ? "own" : named;

  function choose(option: Option): void {
    setIsEditing(option === "own");
    if (option === "general") onChange(null);
    else onChange([...(option === "own" ? (value ?? general) : PRESETS[option])]);
  }

  const usual = { value: "general" as Option, label: t("general"), hint: describe(general) };
  const presets = (Object.keys(PRESETS) as Preset[])
    // "As for other visits" says the same as the preset that they follow.
    .filter((name) => isGeneral || name !== presetOf(general) || name === chosen)
    .map((name) => ({ value: name as Option, label: t(`presets.${name}`) }));
  return (
    <div className="flex flex-col gap-2">
      <ChoiceGroup<Option>
        legend={t("legend")}
        options={[...(isGeneral ? [] : [usual]), ...presets, { value: "own", label: t("own") }]}
        value={chosen}
        onChange={choose}
      />
      {chosen === "own" && (
        <OwnTimes
          value={value ?? general}
          onChange={(minutes) => {
            setIsEditing(true);
            onChange(minutes);
          }}
        />
      )}
    </div>
  );
}
