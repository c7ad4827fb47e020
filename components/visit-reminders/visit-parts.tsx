import { Bell, BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useNow } from "@/components/record/use-now";
import { useDeviceZone } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Sheet } from "@/components/ui/sheet";
import type { Appointment } from "@/lib/booking/schema";
import { isOpen } from "@/lib/booking/vocabulary";
import { DAY } from "@/lib/platform/time/zone";
import { ringsOf } from "@/lib/visit-reminders/rings";
import { ConfirmButton } from "./confirm-button";
import { StoredChoice } from "./stored-choice";
import { useRemindedVisits } from "./use-reminded-visits";
import { useReminderWords } from "./use-reminder-words";

/** Asked any sooner, it would read as if the booking were not finished. */
const ASKS_TO_CONFIRM = 3 * DAY;

export function ConfirmWhenNear({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("visitReminders");
  const left = Date.parse(visit.start) - useNow();
  const isNear = left > 0 && left <= ASKS_TO_CONFIRM;
  if (!isNear || visit.status !== "booked" || visit.confirmedAt) return null;
  return (
    <>
      <ConfirmButton visit={visit} variant="secondary" />
      <p className="text-sm text-muted">{t("confirmHint")}</p>
    </>
  );
}

/** When a clinic visit rings. Nothing, once it is no longer to come. */
export function VisitReminders({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("visitReminders");
  const describe = useReminderWords();
  const words = useZoneWords(useDeviceZone());
  const now = useNow();
  const [isChoosing, setIsChoosing] = useState(false);
  const reminded = useRemindedVisits()?.find(({ id }) => id === visit.id);
  if (!reminded || !isOpen(visit) || now >= reminded.start) return null;

  const isBooked = visit.status === "booked";
  const next = ringsOf(reminded.start, reminded.minutes).find((ring) => ring > now);
  const Icon = next ? Bell : BellOff;
  const close = (): void => setIsChoosing(false);
  return (
    <>
      <Card className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Icon aria-hidden className="text-brand" size={26} />
        <div className="min-w-0 flex-[1_1_10rem]">
          <p className="font-bold">{describe(reminded.minutes)}</p>
          {reminded.minutes.length > 0 && (
            <p className="text-sm text-muted">
              {!next && t("choice.allPast")}
              {next && !isBooked && t("choice.onceApproved")}
              {next && isBooked && t("choice.next", { moment: words.moment(next) })}
            </p>
          )}
        </div>
        <Button variant="soft" size="small" onClick={() => setIsChoosing(true)}>
          {t("choice.change")}
        </Button>
      </Card>
      {isChoosing && (
        <Sheet title={t("choice.ofVisit")} onClose={close}>
          <StoredChoice id={visit.id} />
          <Button onClick={close}>{t("choice.done")}</Button>
        </Sheet>
      )}
    </>
  );
}
