import { BellRing } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { FailureNotice } from "@/components/accounts/form/failure";
import { useTask } from "@/components/accounts/form/use-task";
import { RemoteState } from "@/components/accounts/remote-state";
import { useRemote } from "@/components/accounts/use-remote";
import { useRecord } from "@/components/record/context";
import { Screen } from "@/components/shell/screen";
import { placeOf } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { ChoiceGroup } from "@/components/ui/choice";
import { FieldError, TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Switch } from "@/components/ui/switch";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import type { QuietHours } from "@/lib/notifications/schema";

const PATH = "/api/v1/me/quiet-hours";

function readHours(): Promise<QuietHours> {
  return request("GET", PATH);
}

function HoursForm({ stored }: { stored: QuietHours }): ReactNode {
  const t = useTranslations("inbox.quiet");
  const toast = useToast();
  const { busy, failure, run } = useTask();
  const [hours, setHours] = useState(stored);
  const change = (part: Partial<QuietHours>): void => setHours({ ...hours, ...part });
  const deviceZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const timeZone = useRecord().account.patientId ? stored.timeZone : deviceZone;
  const isValid = hours.from !== "" && hours.until !== "" && hours.from !== hours.until;

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (hours.isOn && !isValid) return;
    void run(async () => {
      await request("PUT", PATH, { ...(isValid ? hours : stored), isOn: hours.isOn, timeZone });
      toast({ text: t("saved") });
    });
  }

  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-4">
      <div className={CARD_CLASS}>
        <Switch
          label={t("on")}
          hint={t("zone", { place: placeOf(timeZone) })}
          checked={hours.isOn}
          onChange={(isOn) => change({ isOn })}
        />
      </div>
      {hours.isOn && (
        <>
          <div className="flex flex-wrap gap-3 *:flex-[1_1_8rem]">
            {(["from", "until"] as const).map((end) => (
              <TextField
                key={end}
                type="time"
                label={t(end)}
                value={hours[end]}
                onChange={({ target }) => change({ [end]: target.value })}
              />
            ))}
          </div>
          {!isValid && <FieldError>{t("same")}</FieldError>}
          <ChoiceGroup
            legend={t("meanwhile")}
            options={(["later", "never"] as const).map((value) => ({ value, label: t(value) }))}
            value={hours.sendAfter ? "later" : "never"}
            onChange={(value) => change({ sendAfter: value === "later" })}
          />
        </>
      )}
      <FailureNotice failure={failure} />
      <Button type="submit" disabled={busy}>
        {t("save")}
      </Button>
    </form>
  );
}

export default function QuietHoursScreen(): ReactNode {
  const t = useTranslations("inbox.quiet");
  const remote = useRemote(readHours);
  return (
    <Screen title={t("title")} back="/settings">
      <Notice tone="info" icon={BellRing}>
        {t("doses")}
      </Notice>
      <RemoteState remote={remote} />
      {remote.value && <HoursForm stored={remote.value} />}
    </Screen>
  );
}
