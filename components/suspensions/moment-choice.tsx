import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChoiceGroup } from "@/components/ui/choice";
import { TextField } from "@/components/ui/field";
import type { ZoneVersion } from "@/lib/dosing/schema";
import { instantFor } from "@/lib/dosing/zones";
import { isDate, isTime, LAST_DATE } from "@/lib/medications/form/typed";

/** Unless chosen, a start is now and an end is open. */
export interface TypedMoment {
  isChosen: boolean;
  date: string;
  time: string;
}

/** Null where the day or the time is not whole. */
export function readMoment(
  { isChosen, date, time }: TypedMoment,
  zones: readonly ZoneVersion[],
  otherwise: number,
): number | null {
  if (!isChosen) return otherwise;
  return isDate(date) && isTime(time) ? instantFor(zones, date, time) : null;
}

interface MomentChoiceProps {
  end: "from" | "until";
  value: TypedMoment;
  onChange: (value: TypedMoment) => void;
  error: string | null;
}

export function MomentChoice({ end, value, onChange, error }: MomentChoiceProps): ReactNode {
  const t = useTranslations("adherence.suspension");
  const isStart = end === "from";
  return (
    <>
      <ChoiceGroup
        legend={t(end)}
        options={[
          { value: "plain", label: t(isStart ? "now" : "open") },
          { value: "chosen", label: t(`${end}Chosen`), hint: isStart && t("fromHint") },
        ]}
        value={value.isChosen ? "chosen" : "plain"}
        onChange={(choice) => onChange({ ...value, isChosen: choice === "chosen" })}
      />
      {value.isChosen && (
        <div className="flex flex-wrap gap-3 *:flex-[1_1_9rem]">
          <TextField
            type="date"
            label={t(`${end}Date`)}
            max={LAST_DATE}
            value={value.date}
            error={error}
            onChange={(event) => onChange({ ...value, date: event.target.value })}
          />
          <TextField
            type="time"
            label={t(`${end}Time`)}
            value={value.time}
            onChange={(event) => onChange({ ...value, time: event.target.value })}
          />
        </div>
      )}
    </>
  );
}
