import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Values } from "@/components/accounts/form/form";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { ChoiceGroup } from "@/components/ui/choice";
import { capitalise } from "@/components/ui/use-time-words";
import { daySpan, weekdayOf } from "@/lib/clinic/hours";
import {
  cutByBreaks,
  hasException,
  planOn,
  usualDay,
  withException,
  withUsualDays,
} from "@/lib/clinic/roster-edits";
import { WEEKDAYS, type Weekday } from "@/lib/dosing/vocabulary";
import { tickedIn } from "../fields";
import { FormSheet } from "../form-sheet";
import { HoursRows, useHoursCheck } from "../hours-rows";
import { refuse } from "../setup-form";
import { WeekdayTicks } from "../weekdays";
import { useRoster, useRosterEdit } from "./context";
import { useAddLeave } from "./leave-sheet";
import { ShiftRows, useFirstShift } from "./shift-rows";

const LUNCH = { from: "12:00", to: "13:00" };

/** A day's hours, for every week or for that date alone. */
export function DaySheet({ date, onClose }: { date: string; onClose: () => void }): ReactNode {
  const t = useTranslations("setup");
  const { roster } = useRoster();
  const words = useZoneWords(roster.timeZone);
  const [edit, addLeave, check] = [useRosterEdit(), useAddLeave(), useHoursCheck()];
  const first = useFirstShift();
  const weekday = weekdayOf(date);
  const [isNew, isException] = [roster.weekly.length === 0, hasException(roster, date)];
  const [reach, setReach] = useState<"usual" | "once">(isException ? "once" : "usual");
  const [usual, setUsual] = useState(
    isNew ? { shifts: [first], breaks: [] } : usualDay(roster, weekday),
  );
  const [once, setOnce] = useState(cutByBreaks(planOn(roster, date)));

  function saveUsual(values: Values): Promise<void> {
    const weekdays = tickedIn<Weekday>(values("weekdays"));
    if (weekdays.length === 0) refuse(t("hours.noDay"));
    check(usual.shifts);
    if (usual.shifts.length > 0) check(usual.breaks);
    return edit((current) => withUsualDays(current, weekdays, usual));
  }

  function saveOnce(): Promise<void> {
    check(once);
    if (once.length === 0) return addLeave(daySpan(date, roster.timeZone));
    return edit((current) => withException(current, date, once));
  }

  const backToUsual = {
    label: t("roster.backToUsual"),
    run: () => edit((current) => withException(current, date, [])).then(onClose),
  };
  return (
    <FormSheet
      title={capitalise(words.date(date))}
      onClose={onClose}
      onSubmit={reach === "usual" ? saveUsual : saveOnce}
      other={isException ? backToUsual : undefined}
    >
      <ChoiceGroup
        inline
        hideLegend
        legend={t("roster.reach")}
        value={reach}
        onChange={setReach}
        options={[
          { value: "usual", label: t("roster.everyWeek") },
          { value: "once", label: t("roster.once") },
        ]}
      />
      {reach === "once" ? (
        <ShiftRows rows={once} noneText={t("roster.dayOff")} onChange={setOnce} />
      ) : (
        <>
          <WeekdayTicks ticked={isNew ? [weekday, ...WEEKDAYS.slice(0, 5)] : [weekday]} />
          <ShiftRows
            rows={usual.shifts}
            noneText={t("roster.notWorking")}
            onChange={(shifts) => setUsual({ ...usual, shifts })}
          />
          {usual.shifts.length > 0 && (
            <HoursRows
              legend={t("roster.breaks")}
              addLabel={t("roster.addBreak")}
              first={LUNCH}
              rows={usual.breaks}
              onChange={(breaks) => setUsual({ ...usual, breaks })}
            />
          )}
        </>
      )}
    </FormSheet>
  );
}
