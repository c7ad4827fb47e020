import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FailureNotice } from "@/components/accounts/form/failure";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { Card, Section } from "@/components/ui/card";
import { SelectField } from "@/components/ui/field";
import { useTimeWords } from "@/components/ui/use-time-words";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { DutyChoice as Choice } from "@/lib/duty/schema";
import { MINUTE } from "@/lib/platform/time/zone";

const PATH = "/api/v1/me/duty-reminder";
const CHOICES = [15, 30, 60, 120, 12 * 60, 24 * 60];

const load = (): Promise<Choice> => request("GET", PATH);

export function DutyChoice(): ReactNode {
  const t = useTranslations("visitReminders");
  const { duration } = useTimeWords(() => "UTC", "");
  const toast = useToast();
  const remote = useRemote(load);
  const { failure, run } = useTask();
  const stored = remote.value?.minutesBefore;

  async function choose(minutesBefore: number | null): Promise<void> {
    await request("PUT", PATH, { minutesBefore });
    toast({ text: t("staff.saved") });
    remote.reload();
  }

  return (
    <Section title={t("staff.duty")}>
      <RemoteState remote={remote} />
      {stored !== undefined && (
        <Card className="flex flex-col gap-3">
          <SelectField
            label={t("staff.dutyLabel")}
            value={stored ?? ""}
            onChange={({ target }) => run(() => choose(Number(target.value) || null))}
          >
            {[...new Set([...CHOICES, ...(stored ? [stored] : [])])]
              .sort((a, b) => a - b)
              .map((minutes) => (
                <option key={minutes} value={minutes}>
                  {t("choice.before", { time: duration(minutes * MINUTE) })}
                </option>
              ))}
            <option value="">{t("choice.presets.none")}</option>
          </SelectField>
          <FailureNotice failure={failure} />
        </Card>
      )}
    </Section>
  );
}
