import { CalendarCog, Coffee, DoorClosed, Plus, TreePalm } from "lucide-react";
import { useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import { useClinic } from "../context";
import { spanText } from "../hours-rows";
import type { Block } from "./blocks";

const LOOKS = {
  work: { icon: null, className: "border-brand bg-soft text-brand" },
  break: { icon: Coffee, className: "border-line bg-page text-muted" },
  leave: { icon: TreePalm, className: "border-warn bg-warn-soft text-warn" },
  closed: { icon: DoorClosed, className: "border-control bg-page text-muted" },
};

/** The hours that the week shows. */
export interface Scale {
  first: number;
  last: number;
}

export function hourOf(time: string): number {
  return Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;
}

export function shareOf(hours: number, { first, last }: Scale): string {
  return `${(hours / (last - first)) * 100}%`;
}

function BlockBox({ block, scale }: { block: Block; scale: Scale }): ReactNode {
  const t = useTranslations("setup.roster.blocks");
  const { sites, rooms } = useClinic().directory;
  const { kind, from, to } = block;
  const { icon: Icon, className } = LOOKS[kind];
  const room = rooms.find(({ id, isArchived }) => id === block.roomId && !isArchived);
  const site = sites.find(({ id }) => id === block.siteId);
  const place = {
    "--top": shareOf(hourOf(from) - scale.first, scale),
    "--height": shareOf(hourOf(to) - hourOf(from), scale),
  } as CSSProperties;
  return (
    <span
      style={place}
      className={`flex flex-wrap content-start gap-x-2 overflow-hidden rounded-lg border-l-4 px-1.5 py-0.5 text-xs lg:absolute lg:inset-x-1 lg:top-(--top) lg:h-(--height) ${className}`}
    >
      {kind !== "work" && Icon && (
        <span className="flex items-center gap-1 font-bold lg:w-full">
          <Icon aria-hidden size="1.1em" />
          {t(kind)}
        </span>
      )}
      <span className={kind === "break" ? "lg:sr-only" : "font-bold"}>{spanText(block)}</span>
      {room && <span className="lg:w-full">{room.name}</span>}
      {site && <span className="lg:w-full">{site.name}</span>}
    </span>
  );
}

interface DayColumnProps {
  title: string;
  isToday: boolean;
  isException: boolean;
  blocks: Block[];
  scale: Scale;
  onOpen: () => void;
}

/** A column of the week on a wide screen, and a row of a list on a narrow one. */
export function DayColumn(props: DayColumnProps): ReactNode {
  const { title, isToday, isException, blocks, scale, onOpen } = props;
  const t = useTranslations("setup.roster");
  return (
    <button
      type="button"
      aria-current={isToday ? "date" : undefined}
      onClick={onOpen}
      className="relative flex min-h-11 min-w-0 gap-2 border-line py-2 text-left -outline-offset-3 hover:bg-soft/40 max-lg:border-t lg:flex-col lg:gap-0 lg:border-l lg:py-0"
    >
      <span className="flex w-24 flex-none flex-col text-sm lg:h-12 lg:w-auto lg:justify-center lg:px-2">
        <span className={`font-bold ${isToday ? "text-brand underline underline-offset-4" : ""}`}>
          {title}
        </span>
        {isException && (
          <span className="flex items-center gap-1 text-xs text-warn">
            <CalendarCog aria-hidden size="1.1em" />
            {t("exception")}
          </span>
        )}
      </span>
      <span className="relative flex min-w-0 flex-1 flex-col gap-1">
        {blocks.map((block, index) => (
          <BlockBox key={index} {...{ block, scale }} />
        ))}
        {blocks.length === 0 && (
          <span className="flex items-center gap-1 text-sm text-muted lg:m-auto">
            <Plus aria-hidden size="1em" />
            {t("noHours")}
          </span>
        )}
      </span>
    </button>
  );
}
