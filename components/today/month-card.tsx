import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useRecord } from "@/components/record/context";
import { capitalise, useWords } from "@/components/record/use-words";
import { IconButton } from "@/components/ui/button";
import { CARD_CLASS } from "@/components/ui/card";
import { type DayMarker, MonthGrid, monthOf } from "@/components/ui/month-grid";
import { addMonths } from "@/lib/platform/time/days";

interface MonthCardProps {
  chosen: string;
  onChoose: (date: string) => void;
  markerOn: (date: string) => DayMarker;
  legend: readonly DayMarker[];
}

/** The month of the chosen day, with a mark on each day and the way to other months. */
export function MonthCard({ legend, ...grid }: MonthCardProps): ReactNode {
  const t = useTranslations("today.calendar");
  const words = useWords();
  const { today } = useRecord();
  const { chosen, onChoose } = grid;
  const turn = (months: number): void => onChoose(addMonths(chosen, months));
  return (
    <div className={`${CARD_CLASS} p-2`}>
      <div className="flex items-center justify-between">
        <IconButton icon={ChevronLeft} label={t("previous")} onClick={() => turn(-1)} />
        <h2 aria-live="polite" className="min-w-0 text-center text-lg font-bold">
          {capitalise(words.date(chosen, "month"))}
        </h2>
        <IconButton icon={ChevronRight} label={t("next")} onClick={() => turn(1)} />
      </div>
      <MonthGrid {...monthOf(chosen)} {...grid} today={today} />
      <ul className="mt-2 flex flex-wrap justify-center gap-x-4 gap-y-1 border-t border-line px-2 pt-3 pb-1 text-xs text-muted">
        {legend.map(({ label, icon }) => (
          <li key={label} className="flex items-center gap-1">
            {icon}
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}
