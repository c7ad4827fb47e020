import { BellOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useRecord } from "@/components/record/context";
import { useNow } from "@/components/record/use-now";
import { useWords } from "@/components/record/use-words";
import { Screen } from "@/components/shell/screen";
import { SetAsideDoses } from "@/components/suspensions/set-aside-doses";
import { Section } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Loading } from "@/components/ui/states";
import { datesIn } from "@/lib/adherence/periods";
import { isSuspendedOn } from "@/lib/dosing/suspension";
import { asNeededDosesOn, type MedicineDose } from "@/lib/offline/days";
import { MINUTE } from "@/lib/platform/time/zone";
import { type DayMarker, monthOf } from "@/components/ui/month-grid";
import { type DayMark, Mark } from "./day-mark";
import { MonthCard } from "./month-card";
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
  const { first, last } = monthOf(chosen);
  const days = useDays(first, last);
  const doses = days?.doses.filter((dose) => dose.date === chosen) ?? [];
  const asNeeded = days ? asNeededDosesOn(days.record, chosen) : [];
  const suspended = datesIn({ from: first, to: last }).filter((day) => isSuspendedOn(patient, day));
  const marks = marksOf(days?.doses ?? [], suspended, now);
  const legend = MARKS.filter((mark) => !RARE.includes(mark) || [...marks.values()].includes(mark));
  const isSuspended = suspended.includes(chosen);
  const isEmpty = doses.length + asNeeded.length === 0;

  function markerOf(mark: DayMark | undefined): DayMarker {
    const label = t(`today.calendar.marks.${mark ?? "none"}`);
    return { label, icon: mark && <Mark mark={mark} /> };
  }

  return (
    <Screen title={t("health.calendar.title")} back="/health">
      <MonthCard
        chosen={chosen}
        onChoose={setChosen}
        markerOn={(date) => markerOf(marks.get(date))}
        legend={legend.map(markerOf)}
      />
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
