import { useLocale } from "next-intl";
import type { KeyboardEvent, ReactNode } from "react";
import { addDays, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { useTimeWords } from "./use-time-words";

const ARROW_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -7,
  ArrowDown: 7,
};

/** What a day of a month says: in words, and as an icon where there is something to show. */
export interface DayMarker {
  label: string;
  icon?: ReactNode;
  /** How its number looks. */
  className?: string;
}

export function monthOf(day: string): { first: string; last: string } {
  const firstOf = (date: string): string => `${date.slice(0, 8)}01`;
  return { first: firstOf(day), last: addDays(firstOf(addDays(firstOf(day), 31)), -1) };
}

/** The month's weeks. Brazil begins them on Sunday, Britain on Monday. */
function weeksOf(first: string, last: string, locale: string): string[][] {
  const lead = (weekdayIndex(dayNumber(first)) + (locale === "pt-BR" ? 1 : 0)) % 7;
  const count = Math.ceil((lead + Number(last.slice(8))) / 7);
  return Array.from({ length: count }, (_, week) =>
    Array.from({ length: 7 }, (_, day) => addDays(first, week * 7 + day - lead)),
  );
}

interface MonthGridProps {
  first: string;
  last: string;
  today: string;
  markerOn: (date: string) => DayMarker;
  chosen: string;
  onChoose: (date: string) => void;
}

export function MonthGrid(props: MonthGridProps): ReactNode {
  const { first, last, today, markerOn, chosen, onChoose } = props;
  const words = useTimeWords(() => "UTC", today);
  const weeks = weeksOf(first, last, useLocale());

  function move(event: KeyboardEvent<HTMLElement>): void {
    const step = ARROW_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose(addDays(chosen, step));
    const grid = event.currentTarget;
    requestAnimationFrame(() => grid.querySelector<HTMLElement>("[aria-pressed=true]")?.focus());
  }

  function dayButton(date: string): ReactNode {
    const { label, icon, className } = markerOn(date);
    return (
      <button
        type="button"
        aria-label={`${words.date(date)}: ${label}`}
        aria-pressed={date === chosen}
        aria-current={date === today ? "date" : undefined}
        tabIndex={date === chosen ? 0 : -1}
        onClick={() => onChoose(date)}
        className="flex min-h-14 w-full flex-col items-center rounded-xl border-2 border-transparent py-0.5 text-[min(1.0625rem,6vw)] aria-pressed:border-brand aria-[current]:bg-soft aria-[current]:font-bold"
      >
        <span className={className}>{Number(date.slice(8))}</span>
        {icon}
      </button>
    );
  }

  return (
    <table aria-label={words.date(first, "month")} onKeyDown={move} className="w-full table-fixed">
      <thead>
        <tr>
          {weeks[0]?.map((date) => (
            <th
              key={date}
              scope="col"
              abbr={words.date(date, "weekday")}
              className="pb-1 text-row font-normal text-muted"
            >
              {words.date(date, "weekdayShort").replace(".", "")}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week) => (
          <tr key={week[0]}>
            {week.map((date) => (
              <td key={date} className="p-0">
                {date >= first && date <= last && dayButton(date)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
