import { Hourglass, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { clockOf, type Column, minuteOf, minutesOf } from "@/lib/diary/columns";
import { inLanes } from "@/lib/diary/lanes";
import { isHere, type Plan } from "@/lib/diary/plan";
import type { Span } from "@/lib/platform/time/spans";
import { instantToWall } from "@/lib/platform/time/zone";
import { facts, useDesk } from "../desk-context";
import type { Draft } from "../sheets/book-sheet";
import { isMovable } from "../use-move";
import { boxOf, lengthOf } from "./scale";
import type { Carrying } from "./use-carrying";
import { VisitBlock } from "./visit-block";

/** A shorter visit is drawn this long, so that it can be read and hit. */
const SHORTEST_MINUTES = 10;
const HATCH_CLASS = "bg-[repeating-linear-gradient(135deg,var(--line)_0_1px,transparent_1px_7px)]";
const STOP_CLASS =
  "absolute scroll-mt-24 scroll-ml-14 rounded-lg outline-brand focus-visible:outline-3! -outline-offset-1!";

interface GridColumnProps {
  plan: Plan;
  column: Column;
  title: string;
  axis: Span;
  now: number;
  carrying: Carrying;
  onBook(draft: Draft): void;
  children?: ReactNode;
}

/** Hours, leave and other sites: what lies behind the visits. */
function Backdrop({
  plan,
  column,
  axis,
}: Pick<GridColumnProps, "plan" | "column" | "axis">): ReactNode {
  const t = useTranslations("diary.grid");
  const { nameOf } = useDesk();
  const box = (span: Span): object => boxOf(minutesOf(span, column, plan.timeZone), axis);
  const away = [
    ...column.leave.map((span) => ({ span, text: t("leave") })),
    ...column.elsewhere.map((span) => ({ span, text: t("atSite", { site: nameOf(span.siteId) }) })),
  ];
  return (
    <>
      {column.open.map((span, index) => (
        <div key={index} style={box(span)} className="absolute bg-surface" />
      ))}
      <div
        style={{ backgroundSize: `100% ${lengthOf(30)}` }}
        className="absolute inset-0 bg-[linear-gradient(var(--line)_1px,transparent_1px)]"
      />
      {away.map(({ span, text }, index) => (
        <div key={index} style={box(span)} className={`absolute overflow-clip ${HATCH_CLASS}`}>
          <p className="sticky top-24 m-1 w-fit rounded-md bg-surface px-2 py-0.5 text-xs font-bold text-muted">
            {text}
          </p>
        </div>
      ))}
    </>
  );
}

export function GridColumn(props: GridColumnProps): ReactNode {
  const { plan, column, title, axis, now, carrying, onBook, children } = props;
  const t = useTranslations("diary.grid");
  const { nameOf, openVisit } = useDesk();
  const { timeZone } = plan;
  const isByRoom = column.by === "room";
  const minutes = (span: Span): Span => minutesOf(span, column, timeZone);
  const clock = (instant: number): string => instantToWall(instant, timeZone).time;
  const blocks = inLanes(
    column.booked.map((booked) => {
      const { start, end } = minutes(booked);
      return { visit: booked.visit, start, end: Math.max(end, start + SHORTEST_MINUTES) };
    }),
  );
  const buffers = column.booked.filter(({ end, freeAt }) => freeAt > end);
  const nowMinute = minuteOf(now, column, timeZone);
  const isNowShown = nowMinute > axis.start && nowMinute < axis.end;

  return (
    <div
      role="group"
      aria-label={title}
      data-column={column.key}
      className="@container relative isolate border-l border-line bg-page"
    >
      <Backdrop {...{ plan, column, axis }} />
      {buffers.map(({ visit, end, freeAt }) => (
        <div
          key={visit.id}
          title={t("buffer")}
          style={boxOf(minutes({ start: end, end: freeAt }), axis)}
          className={`absolute ${HATCH_CLASS}`}
        />
      ))}
      {column.cells
        .filter(({ end }) => end > now)
        .map((cell) => {
          const span = minutes(cell);
          const { start, practitionerId } = cell;
          const time = clockOf(span.start);
          return (
            <button
              key={`${start} ${practitionerId}`}
              type="button"
              tabIndex={-1}
              data-stop={span.start}
              aria-label={t("bookAt", { time, name: nameOf(practitionerId) })}
              style={boxOf(span, axis)}
              className={`${STOP_CLASS} flex items-center gap-1 bg-soft px-2 text-xs font-bold text-brand opacity-0 focus-visible:opacity-100 ${carrying.carried ? "" : "hover:opacity-100"}`}
              onClick={() =>
                onBook({ start, practitionerId, roomId: (isByRoom && column.id) || undefined })
              }
            >
              <Plus aria-hidden size="1.1em" />
              {time}
            </button>
          );
        })}
      {isNowShown && (
        <div
          style={{ top: lengthOf(nowMinute - axis.start) }}
          className="pointer-events-none absolute inset-x-0 h-0.5 bg-bad"
        />
      )}
      {column.held.map(({ hold, ...span }) => (
        <div key={hold.id} style={boxOf(minutes(span), axis)} className="absolute px-1 py-px">
          <p className="size-full overflow-hidden rounded-lg border border-dashed border-warn bg-warn-soft px-2 py-0.5 text-xs leading-tight text-warn">
            <span className="flex items-center gap-1 text-sm leading-tight font-bold">
              <Hourglass aria-hidden size="1em" />
              <span className="truncate">{t(hold.heldUntil ? "offered" : "held")}</span>
            </span>
            {hold.heldUntil && t("heldUntil", { time: clock(Date.parse(hold.heldUntil)) })}
          </p>
        </div>
      ))}
      {blocks.map(({ visit, ...span }) => {
        const from = { visit, columnKey: column.key, minute: span.start };
        const isCarried = carrying.carried?.visit.id === visit.id;
        const site = !isHere(plan, visit) && t("atSite", { site: nameOf(visit.siteId) });
        return (
          <VisitBlock
            key={visit.id}
            {...{ visit, now, clock }}
            minutes={span.end - span.start}
            aside={facts(site, isByRoom && nameOf(visit.practitionerId))}
            tabIndex={-1}
            data-stop={span.start}
            data-visit={visit.id}
            style={boxOf(span, axis)}
            className={`${STOP_CLASS} px-1 py-px ${isCarried ? "opacity-50" : ""}`}
            onClick={() => carrying.hasJustDragged() || openVisit(visit.id)}
            {...(isMovable(visit) && {
              "aria-keyshortcuts": "M",
              onPointerDown: (event) => carrying.onPointerDown(event, from),
              onKeyDown: (event) => carrying.onKeyDown(event, from),
              onBlur: carrying.putBack,
            })}
          />
        );
      })}
      {children}
    </div>
  );
}
