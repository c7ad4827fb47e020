import { CalendarPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type OpenRecord, useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { dosesIn } from "@/lib/offline/days";
import { addDays } from "@/lib/platform/time/days";
import { DAY } from "@/lib/platform/time/zone";

const DAYS = 14;

function comingMoments(record: OpenRecord, now: number): number[] {
  return dosesIn(record, { from: record.today, to: addDays(record.today, DAYS) })
    .filter(({ answer, medication }) => !answer && medication.remindersOn)
    .map(({ dueAt }) => dueAt)
    .filter((dueAt) => dueAt > now && dueAt <= now + DAYS * DAY);
}

/** A phone's own calendar rings with no network. The file is made here, so it needs none either. */
export function CalendarFallback(): ReactNode {
  const t = useTranslations("reminders.calendar");
  const record = useRecord();
  const words = useWords();
  const [result, setResult] = useState<{ tone: "ok" | "warn"; title: string } | null>(null);

  async function save(): Promise<void> {
    const now = Date.now();
    const moments = comingMoments(record, now);
    const last = moments.at(-1);
    if (last === undefined) return setResult({ tone: "warn", title: t("nothing", { days: DAYS }) });
    try {
      const { calendarFile } = await import("@/lib/reminders/calendar");
      const [patientId, url] = [record.patient.id, `${location.origin}/alarm`];
      const file = calendarFile({ patientId, moments, text: t("event"), url, now });
      download(new Blob([file], { type: "text/calendar" }), "careloop.ics");
      setResult({ tone: "ok", title: t("saved", { last: words.moment(last) }) });
    } catch {
      setResult({ tone: "warn", title: t("failed") });
    }
  }

  return (
    <Card className="flex flex-col gap-3">
      <p className="font-bold">{t("limit")}</p>
      <p className="text-sm">{t("text", { days: DAYS })}</p>
      <Button variant="secondary" icon={CalendarPlus} onClick={save}>
        {t("action")}
      </Button>
      {result && <Notice role="status" {...result} />}
      <p className="text-sm text-muted">{t("caveat")}</p>
    </Card>
  );
}
