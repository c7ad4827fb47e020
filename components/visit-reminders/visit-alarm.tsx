import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRinging } from "@/components/alarm/use-ringing";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useRecord } from "@/components/record/context";
import { navigate } from "@/components/shell/navigation";
import { Button } from "@/components/ui/button";
import { Sheet } from "@/components/ui/sheet";
import type { RemindedVisit } from "@/lib/visit-reminders/device";
import { isHushed } from "@/lib/visit-reminders/rings";
import { ConfirmButton } from "./confirm-button";
import { VisitFace } from "./visit-face";

interface VisitAlarmProps {
  visit: RemindedVisit;
  ringAt: number;
  onClose(): void;
}

export function VisitAlarm({ visit, ringAt, onClose }: VisitAlarmProps): ReactNode {
  const t = useTranslations("visitReminders");
  const { account, patient } = useRecord();
  const moment = useZoneWords(visit.timeZone).moment(visit.start);
  const { appointment } = visit;
  const title =
    patient.id === account.patientId ? t("title") : t("titleFor", { name: patient.name });
  const isQuiet = isHushed(visit.start, ringAt, new Date(ringAt).getHours());
  useRinging(isQuiet ? null : ringAt, "bell", `${title}. ${moment}`);

  function askToCancel(): void {
    onClose();
    navigate(`/visits/reminder?id=${visit.id}&cancel=1&for=${patient.id}`);
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <VisitFace visit={visit} />
      {appointment && !appointment.confirmedAt ? (
        <ConfirmButton visit={appointment} size="large" onConfirmed={onClose} />
      ) : (
        <Button size="large" onClick={onClose}>
          {t("gotIt")}
        </Button>
      )}
      {appointment && (
        <Button variant="secondary" onClick={askToCancel}>
          {t("cannotCome")}
        </Button>
      )}
    </Sheet>
  );
}
