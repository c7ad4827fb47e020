import { Clock, Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useState } from "react";
import { useTask } from "@/components/accounts/form/use-task";
import { ClinicFailure } from "@/components/clinic/failure";
import { useDirectory } from "@/components/clinic/use-directory";
import { useNow } from "@/components/record/use-now";
import { TONE_CLASSES } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ChoiceGroup } from "@/components/ui/choice";
import { Notice } from "@/components/ui/notice";
import { Sheet } from "@/components/ui/sheet";
import { useToast } from "@/components/ui/toast";
import { request } from "@/lib/accounts/client/request";
import { delayOf, type DiaryVisit } from "@/lib/delays/delay";
import { DELAY_HOURS } from "@/lib/delays/vocabulary";

const CHOICES = [0, 10, 15, 20, 30, 45, 60, 90];

interface DelayProps {
  practitionerId: string;
  name: string;
  /** All of theirs today. */
  visits: readonly DiaryVisit[];
  statedMinutes: number;
}

function DelaySheet({ onClose, ...props }: DelayProps & { onClose(): void }): ReactNode {
  const { practitionerId, name, visits, statedMinutes } = props;
  const t = useTranslations("visitReminders.delay");
  const toast = useToast();
  const { busy, failure, run } = useTask();
  const lateMinutes = useDirectory().value?.rules.lateMinutes;
  const workedOut = delayOf(visits, useNow());
  const [minutes, setMinutes] = useState(statedMinutes);

  function submit(event: FormEvent): void {
    event.preventDefault();
    void run(async () => {
      await request("PUT", `/api/v1/practitioners/${practitionerId}/delay`, { minutes });
      toast({ text: t(minutes > 0 ? "saved" : "cleared", { name, minutes }) });
      onClose();
    });
  }

  return (
    <Sheet title={t("title", { name })} onClose={onClose}>
      <form onSubmit={submit} className="flex flex-col gap-4">
        <p>{t("workedOut", { minutes: workedOut })}</p>
        <ChoiceGroup
          inline
          legend={t("legend")}
          options={[...new Set([...CHOICES, statedMinutes])]
            .sort((a, b) => a - b)
            .map((value) => ({ value, label: t("option", { minutes: value }) }))}
          value={minutes}
          onChange={setMinutes}
        />
        {lateMinutes !== undefined && (
          <Notice tone="info">{t("rule", { lateMinutes, hours: DELAY_HOURS })}</Notice>
        )}
        <ClinicFailure failure={failure} />
        <Button type="submit" aria-busy={busy}>
          {t("save")}
        </Button>
      </form>
    </Sheet>
  );
}

/** How late a practitioner is running today. Pressing it lets reception state a delay. */
export function DelayControl(props: DelayProps): ReactNode {
  const t = useTranslations("visitReminders.delay");
  const [isOpen, setIsOpen] = useState(false);
  const minutes = delayOf(props.visits, useNow(), props.statedMinutes);
  const Icon = minutes > 0 ? Hourglass : Clock;
  const state = t("state", { minutes });
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={t("open", { state, name: props.name })}
        onClick={() => setIsOpen(true)}
        className={`mt-1 inline-flex min-h-7 items-center gap-1.5 rounded-full px-2.5 text-xs font-bold hover:underline ${TONE_CLASSES[minutes > 0 ? "warn" : "plain"]}`}
      >
        <Icon aria-hidden size="1.15em" />
        {state}
      </button>
      {isOpen && <DelaySheet {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}
