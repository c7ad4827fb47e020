import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { capitalise, useWords } from "@/components/record/use-words";
import { Choice } from "@/components/ui/choice";
import { FieldError } from "@/components/ui/field";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import type { TypedRule } from "@/lib/medications/form/rule";
import { addDays } from "@/lib/platform/time/days";
import { PlanField } from "./fields";
import { useErrors } from "./form-context";
import { HoursFields } from "./hours-fields";

export interface RuleProps {
  rule: TypedRule;
  /** As `stages.1.rules.0`. */
  path: string;
  onChange: (rule: TypedRule) => void;
}

const A_MONDAY = "2024-01-01";

const NUMBERS = {
  everyFewDays: ["everyDays"],
  weekly: ["everyWeeks"],
  monthly: ["day", "everyMonths"],
  cycle: ["on", "off"],
  daily: [],
  asNeeded: [],
} as const;

function WeekdayFields({ rule, path, onChange }: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.pattern");
  const words = useWords();
  const error = useErrors()(`${path}.weekdays`);
  return (
    <fieldset className="flex min-w-0 flex-col gap-2">
      <legend className="mb-2 font-bold">{t("weekdays")}</legend>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(10.75rem,1fr))] gap-2">
        {WEEKDAYS.map((day, index) => (
          <Choice
            key={day}
            type="checkbox"
            // Portuguese drops "-feira" in everyday speech, and so fits two columns.
            label={capitalise(words.date(addDays(A_MONDAY, index), "weekday")).split("-")[0]}
            checked={rule.weekdays.includes(day)}
            onChange={({ target }) => {
              const others = rule.weekdays.filter((each) => each !== day);
              onChange({ ...rule, weekdays: target.checked ? [...others, day] : others });
            }}
          />
        ))}
      </div>
      {error && <FieldError>{error}</FieldError>}
    </fieldset>
  );
}

/** Which days a rule falls on, or how many hours lie between its doses. */
export function PatternFields(props: RuleProps): ReactNode {
  const t = useTranslations("medicineForm.pattern");
  const { rule, path, onChange } = props;
  if (rule.rhythm === null) return null;
  if (rule.rhythm === "interval" || rule.rhythm === "afterLast") return <HoursFields {...props} />;
  return (
    <>
      {rule.rhythm === "weekly" && <WeekdayFields {...props} />}
      {NUMBERS[rule.rhythm].map((field) => (
        <PlanField
          key={field}
          kind="whole"
          path={`${path}.${field}`}
          label={t(`label.${field}`)}
          hint={t(`hint.${field}`)}
          value={rule[field]}
          onChange={(value) => onChange({ ...rule, [field]: value })}
        />
      ))}
    </>
  );
}
