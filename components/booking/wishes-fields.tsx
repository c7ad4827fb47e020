import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { Button } from "@/components/ui/button";
import { Choice } from "@/components/ui/choice";
import { Disclosure } from "@/components/ui/disclosure";
import { capitalise } from "@/components/ui/use-time-words";
import { DAY_PARTS, type Wishes } from "@/lib/booking/best";
import { type Weekday, WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";

const A_MONDAY = "2024-01-01";
const GRID_CLASS = "grid grid-cols-[repeat(auto-fill,minmax(min(8rem,100%),1fr))] gap-2 text-sm";

function toggled<T>(all: readonly T[], ticked: readonly T[], value: T): T[] {
  return all.filter((each) => ticked.includes(each) !== (each === value));
}

/** On a phone the open list of choices hides what they lead to. */
function foldAway({ currentTarget }: MouseEvent): void {
  const details = currentTarget.closest("details");
  details?.removeAttribute("open");
  details?.querySelector("summary")?.focus();
}

/** It needs no open record, so staff screens use it too. */
export function useWishWords(): { dayName(day: Weekday): string; say(wishes: Wishes): string } {
  const t = useTranslations("booking.wishes");
  const words = useZoneWords("UTC");
  const dayName = (day: Weekday): string =>
    capitalise(words.date(addDays(A_MONDAY, WEEKDAYS.indexOf(day)), "weekday"));

  function say({ weekdays, parts }: Wishes): string {
    const lists = [weekdays.map(dayName), parts.map((part) => t(`parts.${part}`))];
    const said = lists.map((list) => list.join(", ")).filter(Boolean);
    return said.join(" · ") || t("any");
  }

  return { dayName, say };
}

/** The days and parts of the day that suit. */
export function WishesFields(props: { wishes: Wishes; onChange(wishes: Wishes): void }): ReactNode {
  const { wishes, onChange } = props;
  const { weekdays, parts } = wishes;
  const t = useTranslations("booking.wishes");
  const { dayName, say } = useWishWords();

  return (
    <Disclosure title={t("title")} hint={say(wishes)}>
      <fieldset className="min-w-0">
        <legend className="mb-2 font-bold">{t("partsLegend")}</legend>
        <div className={GRID_CLASS}>
          {DAY_PARTS.map((part) => (
            <Choice
              key={part}
              type="checkbox"
              className="gap-2! px-2!"
              label={t(`parts.${part}`)}
              hint={t(`hours.${part}`)}
              checked={parts.includes(part)}
              onChange={() => onChange({ ...wishes, parts: toggled(DAY_PARTS, parts, part) })}
            />
          ))}
        </div>
      </fieldset>
      <fieldset className="mt-4 min-w-0">
        <legend className="mb-2 font-bold">{t("daysLegend")}</legend>
        <div className={GRID_CLASS}>
          {WEEKDAYS.map((day) => (
            <Choice
              key={day}
              type="checkbox"
              className="gap-2! px-2!"
              label={dayName(day)}
              checked={weekdays.includes(day)}
              onChange={() => onChange({ ...wishes, weekdays: toggled(WEEKDAYS, weekdays, day) })}
            />
          ))}
        </div>
      </fieldset>
      <Button variant="secondary" className="mt-4 w-full" onClick={foldAway}>
        {t("close")}
      </Button>
    </Disclosure>
  );
}
