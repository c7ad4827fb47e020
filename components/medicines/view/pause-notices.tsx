import { Pause, Play } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { Schedule } from "@/lib/dosing/schema";
import { comingPauses, resumed, withoutPause } from "@/lib/medications/form/pauses";
import type { Medication } from "@/lib/medications/schema";
import { useActions } from "./use-actions";

interface PauseNoticesProps {
  medication: Medication;
  schedule: Schedule;
}

/** The pause of today and those to come, each with its way out. */
export function PauseNotices({ medication, schedule }: PauseNoticesProps): ReactNode {
  const t = useTranslations("medicines.pause");
  const tPause = useTranslations("schedule.pause");
  const { today, can } = useRecord();
  const words = useWords();
  const { rework } = useActions(medication);

  return comingPauses(schedule, today).map((pause, index) => {
    const dates = { from: words.date(pause.from), to: words.date(pause.to ?? pause.from) };
    const dated = pause.from === pause.to ? "day" : "days";
    const notice = {
      tone: "warn",
      icon: Pause,
      title: tPause(pause.to ? dated : "open", dates),
    } as const;
    if (!can("medications:edit")) return <Notice key={index} {...notice} />;
    return (
      <Notice key={index} {...notice}>
        {pause.from <= today ? (
          <Button icon={Play} onClick={() => rework("resumed", (of) => resumed(of, today))}>
            {t("resume")}
          </Button>
        ) : (
          <Button
            variant="secondary"
            size="small"
            onClick={() => rework("pauseCancelled", (of) => withoutPause(of, pause))}
          >
            {t("cancel")}
          </Button>
        )}
      </Notice>
    );
  });
}
