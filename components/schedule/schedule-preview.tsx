import { useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { listDosesWithSuspended } from "@/lib/dosing/doses";
import { clockFor, type Regimen } from "@/lib/dosing/regimen";
import type { Schedule } from "@/lib/dosing/schema";
import { nextDoses } from "@/lib/medications/form/outlook";
import { addDays } from "@/lib/platform/time/days";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import { WeekStrip } from "./week-strip";

const SHOWN = 3;

/** The coming week and the next doses of a medicine. Nothing, where no dose will fall due. */
export function DosesPreview({ regimen, unit }: { regimen: Regimen; unit: string }): ReactNode {
  const t = useTranslations("schedule.preview");
  const words = useWords();
  const { today } = useRecord();
  const now = useNow(MINUTE);
  const { next, from, week } = useMemo(() => {
    // A dose of this very minute is already behind the clock.
    const next = nextDoses(regimen, now + 1, SHOWN);
    const first = next[0]?.date ?? today;
    const from = first > addDays(today, 6) ? first : today;
    return { next, from, week: listDosesWithSuspended(regimen, { from, to: addDays(from, 6) }) };
  }, [regimen, now, today]);

  if (next.length === 0) return null;
  return (
    <div className="flex flex-col gap-3">
      <WeekStrip from={from} doses={week} unit={unit} />
      <div className="text-sm">
        <p className="font-bold">{t("next", { count: next.length })}</p>
        <ol aria-label={t("next", { count: next.length })}>
          {next.map(({ id, dueAt, quantity }) => (
            <li key={id}>
              {t("dose", { moment: words.moment(dueAt), amount: words.amount(quantity, unit) })}
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

/** What a schedule would bring if it held from now. It brings no card of its own. */
export function SchedulePreview({
  schedule,
  unit,
}: {
  schedule: Schedule;
  unit: string;
}): ReactNode {
  const { patient } = useRecord();
  const now = useNow(MINUTE);
  const regimen = useMemo(() => {
    const versions = [{ effectiveFrom: toIso(now + 1), schedule }];
    return { medicationId: "", versions, events: [], clock: clockFor(patient, versions, now) };
  }, [schedule, patient, now]);
  return <DosesPreview regimen={regimen} unit={unit} />;
}
