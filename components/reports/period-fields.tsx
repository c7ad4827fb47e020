import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { capitalise, useWords } from "@/components/record/use-words";
import { ChoiceGroup } from "@/components/ui/choice";
import { SelectField, TextField } from "@/components/ui/field";
import { monthsBack, PERIOD_KINDS, type PeriodChoice, RECENT_DAYS } from "@/lib/reports/period";

interface PeriodFieldsProps {
  choice: PeriodChoice;
  onChange(change: Partial<PeriodChoice>): void;
}

function MonthField({ choice, onChange }: PeriodFieldsProps): ReactNode {
  const t = useTranslations("reports.period");
  const words = useWords();
  const { today, medications } = useRecord();
  const versions = [...medications.values()].flatMap((medication) => medication.versions);
  const [earliest = today] = versions.flatMap(({ schedule }) => schedule?.start ?? []).sort();
  return (
    <SelectField
      label={t("monthField")}
      value={choice.month}
      onChange={({ target }) => onChange({ month: target.value })}
    >
      {monthsBack(today, earliest).map((month) => (
        <option key={month} value={month}>
          {capitalise(words.date(month, "month"))}
        </option>
      ))}
    </SelectField>
  );
}

export function PeriodFields({ choice, onChange }: PeriodFieldsProps): ReactNode {
  const t = useTranslations("reports.period");
  const { today } = useRecord();
  return (
    <>
      <ChoiceGroup
        inline
        legend={t("legend")}
        options={PERIOD_KINDS.map((kind) => ({ value: kind, label: t(kind) }))}
        value={choice.kind}
        onChange={(kind) => onChange({ kind })}
      />
      {choice.kind === "month" && <MonthField choice={choice} onChange={onChange} />}
      {choice.kind === "recent" && (
        <SelectField
          label={t("recentField")}
          value={choice.days}
          onChange={({ target }) => onChange({ days: Number(target.value) })}
        >
          {RECENT_DAYS.map((days) => (
            <option key={days} value={days}>
              {t("lastDays", { days })}
            </option>
          ))}
        </SelectField>
      )}
      {choice.kind === "dates" && (
        <div className="grid gap-3 sm:grid-cols-2">
          {(["from", "to"] as const).map((end) => (
            <TextField
              key={end}
              type="date"
              label={t(end)}
              max={today}
              value={choice[end]}
              onChange={({ target }) => onChange({ [end]: target.value })}
            />
          ))}
        </div>
      )}
    </>
  );
}
