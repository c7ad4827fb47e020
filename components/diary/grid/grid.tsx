import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { useStatedDelays } from "@/components/delays/use-stated-delays";
import { useNow } from "@/components/record/use-now";
import { CARD_CLASS } from "@/components/ui/card";
import { useToast } from "@/components/ui/toast";
import { isShortNotice } from "@/lib/booking/rules";
import { axisOf, clockOf, type Column, instantAt, minuteOf, minutesOf } from "@/lib/diary/columns";
import { type Landing, landingOf } from "@/lib/diary/landing";
import type { Plan } from "@/lib/diary/plan";
import type { Entry } from "@/lib/diary/schema";
import type { Span } from "@/lib/platform/time/spans";
import { MINUTE } from "@/lib/platform/time/zone";
import { facts } from "../desk-context";
import type { Draft } from "../sheets/book-sheet";
import { DropSheet } from "../sheets/drop-sheet";
import { useMove } from "../use-move";
import { useReport } from "../use-report";
import { ColumnHead, useColumnTitle } from "./column-head";
import { Ghost, useLandingText } from "./ghost";
import { GridColumn } from "./grid-column";
import { boxOf, lengthOf } from "./scale";
import { type Carried, useCarrying } from "./use-carrying";
import { useRoving } from "./use-roving";

/** Today opens with this much of the past in view. */
const LOOK_BACK_MINUTES = 60;

function Hours({ axis, nowMinute }: { axis: Span; nowMinute: number | null }): ReactNode {
  const count = (axis.end - axis.start) / 60;
  const hours = Array.from({ length: count }, (_, index) => axis.start + index * 60);
  const top = (minute: number): object => ({ top: lengthOf(minute - axis.start) });
  return (
    <div aria-hidden className="sticky left-0 z-10 bg-surface text-xs text-muted tabular-nums">
      {hours.map((minute) => (
        <span key={minute} style={top(minute)} className="absolute right-2">
          {clockOf(minute)}
        </span>
      ))}
      {nowMinute !== null && nowMinute > axis.start && nowMinute < axis.end && (
        <span
          style={top(nowMinute)}
          className="absolute right-0.5 -translate-y-1/2 rounded-md bg-bad px-1.5 font-bold text-surface"
        >
          {clockOf(nowMinute)}
        </span>
      )}
    </div>
  );
}

interface GridProps {
  plan: Plan;
  columns: Column[];
  /** Other days have been asked for, and have not come yet. */
  isOld: boolean;
  onBook(draft: Draft): void;
}

export function Grid({ plan, columns, isOld, onBook }: GridProps): ReactNode {
  const t = useTranslations("diary.grid");
  const { timeZone } = plan;
  const words = useZoneWords(timeZone);
  const now = useNow(MINUTE);
  const statedDelayOf = useStatedDelays(now);
  const toast = useToast();
  const move = useMove(words);
  const { failed } = useReport();
  const titleOf = useColumnTitle(plan, words);
  const describe = useLandingText();
  const helpId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const [dropped, setDropped] = useState<{ visit: Entry; landing: Landing } | null>(null);

  const axis = axisOf(columns, timeZone);
  const today = columns.find(({ date }) => date === words.today);
  const nowMinute = today ? minuteOf(now, today, timeZone) : null;
  const roving = useRoving(frame, nowMinute ?? 0);
  const carrying = useCarrying(columns, axis, drop);
  const flight = carrying.carried && aim(carrying.carried);

  function aim({ visit, columnKey, minute }: Carried): { column: Column; landing: Landing } | null {
    const column = columns.find(({ key }) => key === columnKey);
    if (!column) return null;
    const start = instantAt(column, minute, timeZone);
    return { column, landing: landingOf(plan, visit, { column, start }, now) };
  }

  function drop(carried: Carried): void {
    const { visit } = carried;
    const landing = aim(carried)?.landing;
    if (!landing || landing.isSame) return;
    if (landing.obstacle) return toast({ text: t("notMoved", { why: describe(landing) }) });
    const needsWord =
      landing.caution || isShortNotice(visit.start, plan.directory.rules, now + MINUTE);
    if (needsWord) setDropped({ visit, landing });
    else move(visit, landing, {}).catch(failed);
  }

  const isTodayShown = today !== undefined;
  useEffect(() => {
    const element = frame.current;
    if (!element || nowMinute === null) return;
    const share = (nowMinute - LOOK_BACK_MINUTES - axis.start) / (axis.end - axis.start);
    element.scrollTop = share * element.scrollHeight;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a passing minute must not scroll
  }, [isTodayShown]);

  const narrowest = plan.dates.length > 1 ? "8rem" : "9.25rem";
  return (
    <>
      <div
        ref={frame}
        role="region"
        aria-label={t("label")}
        aria-describedby={helpId}
        aria-busy={isOld}
        data-frame
        tabIndex={columns.some(({ booked }) => booked.length > 0) ? undefined : 0}
        className={`${CARD_CLASS} isolate max-h-[max(26rem,100dvh-13rem)] overflow-auto select-none aria-busy:pointer-events-none aria-busy:opacity-60`}
        {...roving}
      >
        <div
          className="grid min-w-min"
          style={{
            gridTemplateColumns: `3.25rem repeat(${columns.length}, minmax(${narrowest}, 1fr))`,
            gridTemplateRows: `auto ${lengthOf(axis.end - axis.start)}`,
          }}
        >
          <div className="sticky top-0 left-0 z-30 border-b border-line bg-surface" />
          {columns.map((column) => (
            <ColumnHead
              key={column.key}
              {...{ plan, column }}
              title={titleOf(column)}
              isToday={column.date === words.today}
              statedDelay={statedDelayOf(column.id ?? "")}
            />
          ))}
          <Hours {...{ axis, nowMinute }} />
          {columns.map((column) => (
            <GridColumn
              key={column.key}
              {...{ plan, column, axis, now, carrying, onBook }}
              title={titleOf(column)}
            >
              {flight?.column === column && (
                <Ghost
                  landing={flight.landing}
                  time={words.time(flight.landing.start)}
                  style={boxOf(minutesOf(flight.landing, column, timeZone), axis)}
                  staysInView={carrying.carried?.byKeys}
                />
              )}
            </GridColumn>
          ))}
        </div>
      </div>
      <p id={helpId} className="-mt-1 text-xs text-muted pointer-coarse:hidden">
        {t(carrying.carried?.byKeys ? "helpMoving" : "help")}
      </p>
      <p role="status" className="sr-only">
        {flight &&
          facts(words.time(flight.landing.start), titleOf(flight.column), describe(flight.landing))}
      </p>
      {dropped && <DropSheet {...dropped} timeZone={timeZone} onClose={() => setDropped(null)} />}
    </>
  );
}
