import { Hourglass } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useItems } from "@/components/record/use-items";
import { useNow } from "@/components/record/use-now";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import type { Appointment } from "@/lib/booking/schema";
import { MINUTE } from "@/lib/platform/time/zone";

/** The minutes that the patient was last told of, while they still wait. */
function useDelay({ id, revision, status, end }: Appointment): number {
  const now = useNow(MINUTE);
  const told = useItems("visitDelays")?.find((one) => one.id === id && one.revision === revision);
  if (!told || (status !== "booked" && status !== "arrived")) return 0;
  return now < Date.parse(end) + told.minutes * MINUTE ? told.minutes : 0;
}

export function DelayBadge({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("visitReminders.late");
  const minutes = useDelay(visit);
  if (minutes === 0) return null;
  return (
    <Badge tone="warn" icon={Hourglass}>
      {t("badge", { minutes })}
    </Badge>
  );
}

export function DelayNotice({ visit }: { visit: Appointment }): ReactNode {
  const t = useTranslations("visitReminders.late");
  const words = useZoneWords(visit.timeZone);
  const minutes = useDelay(visit);
  if (minutes === 0) return null;
  return (
    <Notice tone="warn" role="status" icon={Hourglass} title={t("title", { minutes })}>
      <p>{t("text", { time: words.time(Date.parse(visit.start) + minutes * MINUTE) })}</p>
    </Notice>
  );
}
