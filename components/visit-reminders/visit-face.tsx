import { CalendarClock } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { When } from "@/components/booking/summary";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import type { RemindedVisit } from "@/lib/visit-reminders/device";
import { DelayNotice } from "./delay-badge";

/** What a reminder says in the app: when, what, where, and how to prepare. */
export function VisitFace({ visit }: { visit: RemindedVisit }): ReactNode {
  const t = useTranslations("visitReminders");
  const words = useWords();
  const left = visit.start - useNow(MINUTE);
  const { appointment, status, lines } = visit;
  const isComing = status === "booked" && left > 0;
  const preparation = isComing && appointment?.service.preparation;
  return (
    <>
      <Card className="flex flex-col items-center gap-2 text-center">
        <span className="rounded-full bg-soft p-4 text-brand">
          <CalendarClock aria-hidden size={36} />
        </span>
        <When start={toIso(visit.start)} zone={visit.timeZone} />
        {isComing && (
          <p className="font-bold text-brand">{t("left", { time: words.duration(left) })}</p>
        )}
        <div className="max-w-full">
          {lines.map((line, index) => (
            <p key={index} className={index > 0 ? "text-sm text-muted" : undefined}>
              {line}
            </p>
          ))}
        </div>
      </Card>
      {appointment && <DelayNotice visit={appointment} />}
      {preparation && (
        <Notice tone="info" title={t("prepare")}>
          <p className="whitespace-pre-line">{preparation}</p>
        </Notice>
      )}
    </>
  );
}
