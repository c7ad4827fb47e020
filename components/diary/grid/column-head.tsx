import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DelayControl } from "@/components/delays/delay-control";
import { capitalise, type TimeWords } from "@/components/ui/use-time-words";
import type { Column } from "@/lib/diary/columns";
import type { Plan } from "@/lib/diary/plan";
import { facts, useDesk } from "../desk-context";

/** A day's columns are named for whom or what they show, and a week's for their dates. */
export function useColumnTitle(plan: Plan, words: TimeWords): (column: Column) => string {
  const t = useTranslations("diary.grid");
  const { nameOf } = useDesk();
  return ({ id, date }) =>
    plan.dates.length > 1 ? capitalise(words.date(date, "short")) : nameOf(id) || t("noRoom");
}

interface ColumnHeadProps {
  plan: Plan;
  column: Column;
  title: string;
  isToday: boolean;
  statedDelay: number;
}

export function ColumnHead({
  plan,
  column,
  title,
  isToday,
  statedDelay,
}: ColumnHeadProps): ReactNode {
  const t = useTranslations("diary.grid");
  const { directory, nameOf } = useDesk();
  const isWeek = plan.dates.length > 1;
  const others = column.open.map((shift) =>
    nameOf(column.by === "room" ? shift.practitionerId : shift.roomId),
  );
  const site = directory.sites.find(({ id }) => id === plan.siteId);
  const holiday = site?.holidays.find(({ date }) => date === column.date)?.name;
  const detail = facts(holiday, ...new Set(others), t("count", { count: column.booked.length }));

  return (
    <div
      aria-current={isWeek && isToday ? "date" : undefined}
      className="sticky top-0 z-20 min-w-0 border-b border-l border-line bg-surface px-3 py-2 aria-[current]:bg-soft"
    >
      <h2 title={title} className="truncate font-bold">
        {title}
      </h2>
      <p title={detail} className="truncate text-xs text-muted">
        {detail}
      </p>
      {isToday && column.by === "practitioner" && column.id && (
        <DelayControl
          practitionerId={column.id}
          name={nameOf(column.id)}
          visits={column.booked.map(({ visit }) => visit)}
          statedMinutes={statedDelay}
        />
      )}
    </div>
  );
}
