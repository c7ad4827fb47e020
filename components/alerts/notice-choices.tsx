import { useTranslations } from "next-intl";
import { type ReactNode, useCallback, useState } from "react";
import { FailureNotice } from "@/components/accounts/form/failure";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useRecord } from "@/components/record/context";
import { RowList, Section } from "@/components/ui/card";
import { Switch } from "@/components/ui/switch";
import { type Failure, failureOf, request } from "@/lib/accounts/client/request";
import type { Choices } from "@/lib/notifications/schema";
import { type Choice, CHOICES } from "@/lib/notifications/vocabulary";

/** What this carer hears of the open record, beside its alerts. */
export function NoticeChoices(): ReactNode {
  const t = useTranslations("alerts.choices");
  const { patient, relation } = useRecord();
  const path = `/api/v1/patients/${patient.id}/notice-choices`;
  const remote = useRemote(useCallback(() => request<Choices>("GET", path), [path]));
  const [changed, setChanged] = useState<Partial<Choices>>({});
  const [failure, setFailure] = useState<Failure | null>(null);
  const choices = remote.value && { ...remote.value, ...changed };
  // A guardian gets the reminder itself.
  const offered = CHOICES.filter((choice) => choice !== "due" || relation !== "guardian");

  function choose(choice: Choice, isOn: boolean): void {
    const show = (value: boolean): void => setChanged((known) => ({ ...known, [choice]: value }));
    show(isOn);
    setFailure(null);
    request("PATCH", path, { [choice]: isOn }).catch((error: unknown) => {
      show(!isOn);
      setFailure(failureOf(error));
    });
  }

  return (
    <Section title={t("title")}>
      <p className="-mt-2 text-sm text-muted">{t("text", { name: patient.name })}</p>
      <RemoteState remote={remote} />
      <FailureNotice failure={failure} />
      {choices && (
        <RowList>
          {offered.map((choice) => (
            <li key={choice}>
              <Switch
                label={t(choice)}
                checked={choices[choice]}
                onChange={(isOn) => choose(choice, isOn)}
              />
            </li>
          ))}
        </RowList>
      )}
    </Section>
  );
}
