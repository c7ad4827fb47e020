import { Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { RowList } from "@/components/ui/card";
import { FieldError, SelectField, TextField } from "@/components/ui/field";
import { inOrder } from "@/lib/visit-reminders/rings";
import { FEWEST_MINUTES, MAX_REMINDERS, MOST_MINUTES } from "@/lib/visit-reminders/vocabulary";
import { useReminderWords } from "./use-reminder-words";

const UNITS = { minutes: 1, hours: 60, days: 24 * 60 };
type Unit = keyof typeof UNITS;

interface OwnTimesProps {
  value: readonly number[];
  onChange(minutes: number[]): void;
}

/** A list of one's own times. It may lie in another form, so it is none itself. */
export function OwnTimes({ value, onChange }: OwnTimesProps): ReactNode {
  const t = useTranslations("visitReminders.choice");
  const describe = useReminderWords();
  const [count, setCount] = useState("");
  const [unit, setUnit] = useState<Unit>("hours");
  const [isWrong, setIsWrong] = useState(false);

  function add(): void {
    const minutes = /^\d+$/.test(count.trim()) ? Number(count) * UNITS[unit] : 0;
    const fits = minutes >= FEWEST_MINUTES && minutes <= MOST_MINUTES;
    setIsWrong(!fits);
    if (!fits) return;
    onChange(inOrder([...value, minutes]));
    setCount("");
  }

  function addOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    add();
  }

  return (
    <div className="flex flex-col gap-3 border-l-4 border-soft pl-3">
      {value.length === 0 ? (
        <p className="text-muted">{t("noneYet")}</p>
      ) : (
        <RowList>
          {value.map((minutes) => (
            <li key={minutes} className="flex items-center justify-between gap-2 py-1 pr-1 pl-4">
              {describe([minutes])}
              <IconButton
                icon={X}
                label={t("remove", { time: describe([minutes]) })}
                onClick={() => onChange(value.filter((each) => each !== minutes))}
              />
            </li>
          ))}
        </RowList>
      )}
      {value.length >= MAX_REMINDERS ? (
        <p className="text-sm text-muted">{t("full", { count: MAX_REMINDERS })}</p>
      ) : (
        <div className="flex flex-wrap items-end gap-2 *:flex-[1_1_7rem]">
          <TextField
            label={t("count")}
            inputMode="numeric"
            maxLength={5}
            value={count}
            onChange={({ target }) => setCount(target.value)}
            onKeyDown={addOnEnter}
          />
          <SelectField
            label={t("unit")}
            value={unit}
            onChange={({ target }) => setUnit(target.value as Unit)}
          >
            {(Object.keys(UNITS) as Unit[]).map((name) => (
              <option key={name} value={name}>
                {t(`units.${name}`)}
              </option>
            ))}
          </SelectField>
          <Button variant="secondary" icon={Plus} onClick={add}>
            {t("add")}
          </Button>
        </div>
      )}
      {isWrong && (
        <FieldError>
          {t("wrong", { minutes: FEWEST_MINUTES, days: MOST_MINUTES / UNITS.days })}
        </FieldError>
      )}
    </div>
  );
}
