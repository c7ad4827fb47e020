import { useTranslations } from "next-intl";
import { type ReactNode, useMemo } from "react";
import { useRecord } from "@/components/record/context";
import { useWords } from "@/components/record/use-words";
import { DosesPreview } from "@/components/schedule/schedule-preview";
import { ScheduleSummary } from "@/components/schedule/schedule-summary";
import { Card, Section } from "@/components/ui/card";
import { type Segment, segmentsOf } from "@/lib/dosing/segments";
import { localDateAt } from "@/lib/dosing/zones";
import { isSameSchedule } from "@/lib/medications/form/same";
import { currentSchedule } from "@/lib/medications/form/standing";
import type { Medication } from "@/lib/medications/schema";
import { regimenIn } from "@/lib/offline/overlay";
import { Fold } from "../fold";

interface SchedulesProps {
  medication: Medication;
  now: number;
}

/** The schedule of now, any change that is waiting, and the doses that they bring. */
export function ScheduleSection({ medication, now }: SchedulesProps): ReactNode {
  const t = useTranslations("medicines.view");
  const record = useRecord();
  const words = useWords();
  const regimen = useMemo(() => regimenIn(record, medication), [record, medication]);
  const { unit, status } = medication;
  const schedule = currentSchedule(medication, now);
  const waiting = segmentsOf(medication.versions).filter(
    (segment) => segment.from > now && !isSameSchedule(segment.schedule, schedule),
  );
  const begins = (from: number): string =>
    words.time(from) === "00:00"
      ? words.day(localDateAt(record.patient.zones, from))
      : words.moment(from);
  if (!schedule) return null;
  return (
    <Section title={t(status === "archived" ? "lastSchedule" : "schedule")}>
      <Card className="flex flex-col gap-4">
        <ScheduleSummary schedule={schedule} unit={unit} isPast={status !== "active"} />
        {waiting.map(
          ({ from, schedule: next }) =>
            next && (
              <div key={from} className="rounded-xl bg-soft p-3">
                <h3 className="mb-1 text-sm">{t("waiting", { moment: begins(from) })}</h3>
                <ScheduleSummary schedule={next} unit={unit} isPast />
              </div>
            ),
        )}
        <DosesPreview regimen={regimen} unit={unit} />
      </Card>
    </Section>
  );
}

/** A pause or a restore makes a version too, but not another way of taking the medicine. */
function differs({ schedule }: Segment, next: Segment | undefined): boolean {
  if (!schedule || !next?.schedule) return schedule !== null;
  return !isSameSchedule({ ...schedule, pauses: [] }, { ...next.schedule, pauses: [] });
}

export function EarlierSchedules({ medication, now }: SchedulesProps): ReactNode {
  const t = useTranslations("medicines.view");
  const words = useWords();
  const held = segmentsOf(medication.versions).filter(
    ({ schedule, from }) => schedule && from <= now,
  );
  const earlier = held.slice(0, -1).filter((segment, index) => differs(segment, held[index + 1]));
  if (earlier.length === 0) return null;
  return (
    <Fold title={t("earlier", { count: earlier.length })}>
      {earlier.reverse().map(
        ({ until, schedule }) =>
          schedule && (
            <Card key={until}>
              <p className="mb-1 text-sm">{t("replaced", { moment: words.moment(until) })}</p>
              <ScheduleSummary schedule={schedule} unit={medication.unit} isPast />
            </Card>
          ),
      )}
    </Fold>
  );
}
