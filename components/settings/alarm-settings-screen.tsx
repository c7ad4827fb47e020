import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { Switch } from "@/components/ui/switch";
import { OWN_SETTINGS } from "@/lib/patients/vocabulary";
import { useChangePatient } from "./use-change-patient";

const SWITCHES = ["simpleMode", "readAloud", "vibrate", "namesInNotifications"] as const;

const NUMBERS = [
  { name: "ringSeconds", choices: [15, 30, 60, 120, 300] },
  { name: "repeatCount", choices: [0, 1, 2, 3] },
  { name: "repeatMinutes", choices: [5, 10, 15, 20, 30] },
] as const;

export default function AlarmSettingsScreen(): ReactNode {
  const t = useTranslations("settings.alarm");
  const { patient, can } = useRecord();
  const change = useChangePatient();
  const numbers = NUMBERS.filter(({ name }) => can("patient:edit") || OWN_SETTINGS.includes(name));

  return (
    <Screen title={t("title")} back="/settings">
      <RowList>
        {SWITCHES.map((name) => (
          <li key={name}>
            <Switch
              label={t(`${name}.label`)}
              hint={t(`${name}.hint`)}
              checked={patient[name]}
              onChange={(checked) => change({ [name]: checked })}
            />
          </li>
        ))}
      </RowList>
      {numbers.map(({ name, choices }) => (
        <SelectField
          key={name}
          className="mt-2"
          label={t(`${name}.label`)}
          value={patient[name]}
          onChange={(event) => change({ [name]: Number(event.target.value) })}
        >
          {[...new Set([...choices, patient[name]])]
            .sort((a, b) => a - b)
            .map((count) => (
              <option key={count} value={count}>
                {t(`${name}.option`, { count })}
              </option>
            ))}
        </SelectField>
      ))}
      <p className="mt-2 text-sm text-muted">{t("tones")}</p>
    </Screen>
  );
}
