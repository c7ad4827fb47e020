import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Schedule } from "@/lib/dosing/schema";
import { useScheduleWords } from "./use-schedule-words";

interface ScheduleSummaryProps {
  schedule: Schedule;
  unit: string;
  /** For a schedule that does not hold, where no stage is "now". */
  isPast?: boolean;
}

/** A whole schedule in plain words. It brings no card of its own. */
export function ScheduleSummary({ schedule, unit, isPast }: ScheduleSummaryProps): ReactNode {
  const t = useTranslations("schedule");
  const { stages, notes } = useScheduleWords().describe(schedule, unit);
  return (
    <div className="flex flex-col gap-2">
      {stages.map(({ when, lines, isCurrent }, index) => {
        const isNow = isCurrent && !isPast;
        const rail = `border-l-4 pl-3 ${isNow ? "border-brand" : "border-line"}`;
        return (
          <div key={index} className={when ? rail : undefined}>
            {when && (
              <p className="text-sm text-muted">{isNow ? t("stage.now", { when }) : when}</p>
            )}
            {lines.map((line, position) => (
              <p key={position} className="font-bold">
                {line}
              </p>
            ))}
          </div>
        );
      })}
      {notes.length > 0 && (
        <div className="text-sm text-muted">
          {notes.map((note, index) => (
            <p key={index}>{note}</p>
          ))}
        </div>
      )}
    </div>
  );
}
