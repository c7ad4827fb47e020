import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { placeOf } from "@/components/travel/use-device-zone";
import { Button, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { capitalise } from "@/components/ui/use-time-words";
import { hasException } from "@/lib/clinic/roster-edits";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays, dayNumber, weekdayIndex } from "@/lib/platform/time/days";
import { useClinic } from "../context";
import { type Block, blocksOn } from "./blocks";
import { useRoster } from "./context";
import { DayColumn, hourOf, type Scale, shareOf } from "./day-column";
import { DaySheet } from "./day-sheet";

function scaleOf(blocks: Block[]): Scale {
  return {
    first: Math.floor(Math.min(8, ...blocks.map(({ from }) => hourOf(from)))),
    last: Math.ceil(Math.max(18, ...blocks.map(({ to }) => hourOf(to)))),
  };
}

function HourLines({ scale }: { scale: Scale }): ReactNode {
  return (
    <div aria-hidden className="absolute inset-x-0 top-12 bottom-0 max-lg:hidden">
      {Array.from({ length: scale.last - scale.first }, (_, index) => (
        <div
          key={index}
          style={{ height: shareOf(1, scale) }}
          className="border-t border-line text-xs text-muted"
        >
          {`${String(scale.first + index).padStart(2, "0")}:00`}
        </div>
      ))}
    </div>
  );
}

export function Week(): ReactNode {
  const t = useTranslations("setup.roster");
  const { roster } = useRoster();
  const { sites } = useClinic().directory;
  const words = useZoneWords(roster.timeZone);
  const [ahead, setAhead] = useState(0);
  const [open, setOpen] = useState<string | null>(null);
  const monday = addDays(words.today, ahead * 7 - weekdayIndex(dayNumber(words.today)));
  const days = WEEKDAYS.map((_, index) => addDays(monday, index)).map((date) => {
    return { date, blocks: blocksOn(roster, sites, date) };
  });
  const scale = scaleOf(days.flatMap(({ blocks }) => blocks));

  return (
    <Card className="flex flex-col gap-2">
      <div className="flex flex-wrap items-center gap-x-2">
        <div className="min-w-0 flex-[1_1_16rem]">
          <h2 aria-live="polite" className="text-lg font-bold">
            {t("week", { date: words.date(monday, "full") })}
          </h2>
          <p className="text-sm text-muted">{t("weekText", { place: placeOf(roster.timeZone) })}</p>
        </div>
        <div className="flex items-center">
          <IconButton
            icon={ChevronLeft}
            label={t("earlier")}
            disabled={ahead === 0}
            onClick={() => setAhead(ahead - 1)}
          />
          <Button variant="soft" size="small" onClick={() => setAhead(0)}>
            {t("thisWeek")}
          </Button>
          <IconButton icon={ChevronRight} label={t("later")} onClick={() => setAhead(ahead + 1)} />
        </div>
      </div>
      <div className="relative grid lg:h-100 lg:grid-cols-7 lg:pl-12">
        <HourLines scale={scale} />
        {days.map(({ date, blocks }) => (
          <DayColumn
            key={date}
            {...{ blocks, scale }}
            title={capitalise(words.date(date, "short"))}
            isToday={date === words.today}
            isException={hasException(roster, date)}
            onOpen={() => setOpen(date)}
          />
        ))}
      </div>
      {open && <DaySheet date={open} onClose={() => setOpen(null)} />}
    </Card>
  );
}
