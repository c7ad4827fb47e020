import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { type DayMarker, MonthGrid, monthOf } from "@/components/ui/month-grid";
import { capitalise, useTimeWords } from "@/components/ui/use-time-words";
import { fetchDays, type Search } from "@/lib/booking/client/slots";
import { addDays } from "@/lib/platform/time/days";
import { useAnswerTo } from "./use-answer-to";

const DAY_CLASS = "my-auto flex size-[min(2.25rem,10vw)] max-w-full items-center justify-center";

interface SlotCalendarProps {
  search: Search;
  range: { from: string; to: string };
  today: string;
  chosen: string;
  onChoose(date: string): void;
  /** A day was tapped, as opposed to reached with the arrow keys. */
  onTap(): void;
}

/** The chosen day's month, with a circle round each day that has a free time. */
export function SlotCalendar(props: SlotCalendarProps): ReactNode {
  const { search, range, today, chosen, onChoose, onTap } = props;
  const t = useTranslations("booking.picker");
  const words = useTimeWords(() => "UTC", today);
  const { first, last } = monthOf(chosen);
  const days = useAnswerTo(fetchDays, { ...search, from: first, to: last }).value;

  function markerOn(date: string): DayMarker {
    const count = days?.find((day) => day.date === date && date >= range.from)?.count ?? 0;
    const free = date === chosen ? "bg-brand text-on-brand" : "bg-soft text-brand";
    const look = count ? `rounded-full border border-brand font-bold ${free}` : "text-muted";
    return { label: days ? t("free", { count }) : "…", className: `${DAY_CLASS} ${look}` };
  }

  return (
    <div className={`${CARD_CLASS} min-w-0 p-2`}>
      <div className="flex items-center justify-between">
        <IconButton
          icon={ChevronLeft}
          label={t("previous")}
          disabled={first <= today || first <= range.from}
          onClick={() => onChoose([monthOf(addDays(first, -1)).first, today].sort()[1]!)}
        />
        <p aria-live="polite" className="min-w-0 text-center font-bold">
          {capitalise(words.date(chosen, "month"))}
        </p>
        <IconButton
          icon={ChevronRight}
          label={t("next")}
          disabled={last >= range.to}
          onClick={() => onChoose(addDays(last, 1))}
        />
      </div>
      <div role="presentation" onClick={onTap} className="[&_button]:min-h-11 [&_button]:py-0">
        <MonthGrid {...{ first, last, today, markerOn, chosen, onChoose }} />
      </div>
      <p className="px-2 pt-1 text-center text-xs text-muted">{t("legend")}</p>
    </div>
  );
}
