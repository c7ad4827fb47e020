import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWeekdayName } from "@/components/setup/weekdays";
import { Button, IconButton } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { FieldError, TextField } from "@/components/ui/field";
import { WEEKDAYS, type Weekday } from "@/lib/dosing/vocabulary";
import type { PlanFault, PlanForm } from "@/lib/measurements/form";
import { MAX_TIMES } from "@/lib/measurements/vocabulary";

export interface PlanFieldsProps {
  form: PlanForm;
  fault: PlanFault | null;
  onChange: (form: PlanForm) => void;
}

export function TimesFields({ form, fault, onChange }: PlanFieldsProps): ReactNode {
  const t = useTranslations("measurements.plan");
  const nameOf = useWeekdayName("weekdayShort");
  const { times, weekdays } = form;
  const setTimes = (next: string[]): void => onChange({ ...form, times: next });

  function tick(day: Weekday, isTicked: boolean): void {
    const isOn = (each: Weekday): boolean => (each === day ? isTicked : weekdays.includes(each));
    onChange({ ...form, weekdays: WEEKDAYS.filter(isOn) });
  }

  return (
    <>
      {times.map((time, index) => (
        <div key={index} className="flex items-start gap-2">
          <TextField
            type="time"
            label={t("time", { number: index + 1 })}
            className="flex-1 [&>label]:sr-only"
            value={time}
            error={fault?.cause === "noTime" && !time ? t("noTime") : null}
            onChange={({ target }) => setTimes(times.with(index, target.value))}
          />
          <IconButton
            icon={X}
            label={t("removeTime", { number: index + 1 })}
            onClick={() => setTimes(times.toSpliced(index, 1))}
          />
        </div>
      ))}
      {times.length < MAX_TIMES && (
        <Button variant="soft" icon={Plus} onClick={() => setTimes([...times, ""])}>
          {t("addTime")}
        </Button>
      )}
      {times.length > 0 && (
        <fieldset className="flex min-w-0 flex-col gap-2">
          <legend className="mb-2 font-bold">{t("days")}</legend>
          <div className="grid grid-cols-[repeat(auto-fill,minmax(6.5rem,1fr))] gap-2">
            {WEEKDAYS.map((day) => (
              <Choice
                key={day}
                type="checkbox"
                className="gap-2! px-2!"
                label={nameOf(day)}
                checked={weekdays.includes(day)}
                onChange={({ target }) => tick(day, target.checked)}
              />
            ))}
          </div>
          {fault?.cause === "noDay" && <FieldError>{t("noDay")}</FieldError>}
        </fieldset>
      )}
    </>
  );
}
