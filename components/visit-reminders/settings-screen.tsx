import { BellRing } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useChangePatient } from "@/components/settings/use-change-patient";
import { LinkRow } from "@/components/shell/link-row";
import { Screen } from "@/components/shell/screen";
import { RowList } from "@/components/ui/card";
import { Switch } from "@/components/ui/switch";
import { StoredChoice } from "./stored-choice";

export default function VisitRemindersScreen(): ReactNode {
  const t = useTranslations();
  const { patient, can } = useRecord();
  const change = useChangePatient();
  return (
    <Screen title={t("settings.visits.title")} back="/settings">
      <p className="text-muted">{t("visitReminders.settings.text")}</p>
      <StoredChoice id={patient.id} />
      <p className="text-sm text-muted">{t("visitReminders.settings.night")}</p>
      <RowList className="mt-2">
        {can("patient:adjust") && (
          <li>
            <Switch
              label={t("visitReminders.settings.details")}
              hint={t("visitReminders.settings.detailsHint")}
              checked={patient.namesInNotifications}
              onChange={(namesInNotifications) => change({ namesInNotifications })}
            />
          </li>
        )}
        <LinkRow href="/settings/reminders" icon={BellRing} title={t("settings.reminders.title")} />
      </RowList>
    </Screen>
  );
}
