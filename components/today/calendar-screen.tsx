import { BellOff, ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Temporal } from "temporal-polyfill";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { capitalise, useWords } from "@/components/record/use-words";
import { Screen } from "@/components/shell/screen";
import { SetAsideDoses } from "@/components/suspensions/set-aside-doses";
import { IconButton } from "@/components/ui/button";
import { CARD_CLASS, Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/states";
import { datesIn } from "@/lib/adherence/periods";
import { isSuspendedOn } from "@/lib/dosing/suspension";
import { asNeededDosesOn, type MedicineDose } from "@/lib/offline/days";
import { MINUTE } from "@/lib/platform/time/zone";
import { type DayMark, Mark, MonthGrid } from "./month-grid";
import { shownStatus } from "./status-badge";
import { Timeline } from "./timeline";
import { useDays } from "./use-doses";

/** A day takes the last of these that any of its doses has. */
const MARKS: DayMark[] = ["beforeEntry", "taken", "skipped", "upcoming", "suspended", "missed"];
/** The legend names these only in a month that has them. */
const RARE: DayMark[] = ["beforeEntry", "suspended"];

function marksOf(
  doses: readonly MedicineDose[],
  suspended: readonly string[],
  now: number,
): Map<string, DayMark> {
  const marks = new Map<string, DayMark>(suspended.map((date) => [date, "suspended"]));
  for (const dose of doses) {
    const mark = MARKS.find((each) => each === shownStatus(dose, now)) ?? "upcoming";
    if (MARKS.indexOf(mark) >= MARKS.indexOf(marks.get(dose.date) ?? "beforeEntry"))
      marks.set(dose.date, mark);
  }
  return marks;
}

export default function CalendarScreen(): ReactNode {
  const t = useTranslations();
  const words = useWords();
  const { today, patient } = useRecord();
  const now = useNow(MINUTE);
  const [chosen, setChosen] = useState(today);
  const date = Temporal.PlainDate.from(chosen);
  const first = date.with({ day: 1 }).toString();
  const last = date.with({ day: date.daysInMonth }).toString();
  const days = useDays(first, last);
  const doses = days?.doses.filter((dose) => dose.date === chosen) ?? [];
  const asNeeded = days ? asNeededDosesOn(days.record, chosen) : [];
  const suspended = datesIn({ from: first, to: last }).filter((day) => isSuspendedOn(patient, day));
  const marks = marksOf(days?.doses ?? [], suspended, now);
  const legend = MARKS.filter((mark) => !RARE.includes(mark) || [...marks.values()].includes(mark));
  const isSuspended = suspended.includes(chosen);
  const isEmpty = doses.length + asNeeded.length === 0;
  const turn = (months: number): void => setChosen(date.add({ months }).toString());

  return (
    <Screen title={t("health.calendar.title")} back="/health">
      <div className={`${CARD_CLASS} p-2`}>
        <div className="flex items-center justify-between">
          <IconButton
            icon={ChevronLeft}
            label={t("today.calendar.previous")}
            onClick={() => turn(-1)}
          />
          <h2 aria-live="polite" className="min-w-0 text-center text-lg font-bold">
            {capitalise(words.date(first, "month"))}
          </h2>
          <IconButton
            icon={ChevronRight}
            label={t("today.calendar.next")}
            onClick={() => turn(1)}
          />
        </div>
        <MonthGrid first={first} last={last} marks={marks} chosen={chosen} onChoose={setChosen} />
        <ul className="mt-2 flex flex-wrap justify-center gap-x-4 gap-y-1 border-t border-line px-2 pt-3 pb-1 text-xs text-muted">
          {legend.map((mark) => (
            <li key={mark} className="flex items-center gap-1">
              <Mark mark={mark} />
              {t(`today.calendar.marks.${mark}`)}
            </li>
          ))}
        </ul>
      </div>
      <Section title={words.day(chosen)}>
        {!days && <Loading label={t("common.loading")} />}
        {isSuspended && (
          <Notice tone="info" icon={BellOff} title={t("today.calendar.marks.suspended")} />
        )}
        {days && <SetAsideDoses key={`aside-${chosen}`} record={days.record} date={chosen} />}
        {days && isEmpty && !isSuspended && (
          <p className="text-muted">{t("today.calendar.empty")}</p>
        )}
        {!isEmpty && (
          <Timeline
            key={chosen}
            doses={doses}
            asNeeded={asNeeded}
            now={now}
            isToday={chosen === today}
          />
        )}
      </Section>
    </Screen>
  );
}
