import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWords } from "@/components/record/use-words";
import type { Dose } from "@/lib/dosing/doses";
import { sumQuantities } from "@/lib/dosing/quantity";
import { addDays } from "@/lib/platform/time/days";

const DOT_CLASS = "flex h-9 min-w-8 items-center justify-center rounded-full px-1 font-bold";

interface WeekStripProps {
  from: string;
  doses: readonly Dose[];
  unit: string;
}

/** Seven days, each with the amount of that whole day. */
export function WeekStrip({ from, doses, unit }: WeekStripProps): ReactNode {
  const t = useTranslations("schedule.preview");
  const words = useWords();
  const days = Array.from({ length: 7 }, (_, offset) => {
    const date = addDays(from, offset);
    const quantities = doses.filter((dose) => dose.date === date).map((dose) => dose.quantity);
    return { date, total: sumQuantities(quantities) };
  });
  return (
    <div>
      <p className="mb-1 text-xs text-muted">{t("week", { from: words.date(from) })}</p>
      <ol className="flex flex-wrap justify-between gap-y-2 text-xs">
        {days.map(({ date, total }) => (
          <li key={date} className="relative flex flex-col items-center gap-1">
            <span aria-hidden>{words.date(date, "weekdayShort").replace(".", "")}</span>
            <span
              aria-hidden
              className={`${DOT_CLASS} min-[360px]:min-w-9 ${total ? "bg-brand text-on-brand" : "border border-dashed border-control"}`}
            >
              {total > 0 && words.number(total)}
            </span>
            <span className="sr-only">
              {words.day(date)}: {total ? words.amount(total, unit) : t("nothing")}
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}
