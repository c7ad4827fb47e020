import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { Card, Section } from "@/components/ui/card";
import type { Period } from "@/lib/adherence/schema";
import { markOf } from "@/lib/adherence/tally";
import { DayAxis, DayLegend, DayStrip, DayTable } from "./day-strip";
import { useFigureWords } from "./use-figure-words";

const LONGEST_MONTH = 31;

/** A strip for each month that has any dose. */
function Months({ days }: { days: readonly Period[] }): ReactNode {
  const words = useFigureWords();
  const marked = days.filter((day) => markOf(day) !== "none");
  const months = [...new Set(marked.map(({ from }) => from.slice(0, 7)))];
  return (
    <div className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-2 gap-y-0.5">
      <span />
      <DayAxis days={days.slice(0, LONGEST_MONTH)} />
      {months.map((month) => (
        <Fragment key={month}>
          <span className="text-row leading-none text-muted">
            {words.date(`${month}-01`, "monthShort")}
          </span>
          <DayStrip
            days={days.filter(({ from }) => from.startsWith(month))}
            columns={LONGEST_MONTH}
            isThin
          />
        </Fragment>
      ))}
    </div>
  );
}

export function EachDay({ days }: { days: readonly Period[] }): ReactNode {
  const t = useTranslations("adherence");
  return (
    <Section title={t("eachDay")}>
      <Card className="flex flex-col gap-3">
        {days.length > LONGEST_MONTH ? (
          <Months days={days} />
        ) : (
          <div>
            <DayStrip days={days} />
            <DayAxis days={days} />
          </div>
        )}
        <DayLegend days={days} />
        <DayTable days={days} title={t("eachDay")} />
      </Card>
    </Section>
  );
}
