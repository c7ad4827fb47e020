import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { placeOf, useDeviceZone } from "@/components/travel/use-device-zone";
import { Button } from "@/components/ui/button";
import { useTimeWords } from "@/components/ui/use-time-words";
import { fetchFirstDay, fetchSlots, zoneOf } from "@/lib/booking/client/slots";
import type { Slot, SlotFilter } from "@/lib/booking/schema";
import type { Directory } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { instantToWall, offsetAt } from "@/lib/platform/time/zone";
import { useAnswerTo } from "./use-answer-to";

export interface Picking {
  directory: Directory;
  /** The one to show as chosen. */
  value?: Pick<Slot, "start" | "practitionerId"> | null;
  /** Leaves out times, such as those at which the patient has another visit. */
  hides?(slot: Slot): boolean;
  onPick(slot: Slot): void;
}

/** With several practitioners, each begins with this many times, so that all are in view. */
const FEW = 6;

function Times(props: Picking & { slots: Slot[]; isOneOfMany: boolean }): ReactNode {
  const { directory, slots, value, onPick, isOneOfMany } = props;
  const t = useTranslations("booking.picker");
  const [showsAll, setShowsAll] = useState(!isOneOfMany || slots.length <= FEW + 3);
  const here = useDeviceZone();
  const first = slots[0]!;
  const zone = zoneOf(directory, first);
  const name = directory.practitioners.find(({ id }) => id === first.practitionerId)?.name;
  const site = directory.sites.find(({ id }) => id === first.siteId)?.name;
  const at = Date.parse(first.start);
  const isChosen = ({ start, practitionerId }: Slot): boolean =>
    practitionerId === value?.practitionerId && Date.parse(start) === Date.parse(value.start);

  return (
    <div role="group" aria-label={name} className="flex flex-col gap-2">
      <p className="text-sm">
        <b>{name}</b>
        {site && <span className="text-muted"> · {site}</span>}
        {offsetAt(at, zone) !== offsetAt(at, here) && (
          <span className="block text-muted">{t("zone", { place: placeOf(zone) })}</span>
        )}
      </p>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(4.75rem,1fr))] gap-2">
        {(showsAll ? slots : slots.slice(0, FEW)).map((slot) => (
          <Button
            key={slot.start}
            variant={isChosen(slot) ? "primary" : "secondary"}
            aria-pressed={value === undefined ? undefined : isChosen(slot)}
            className="px-0! tabular-nums"
            onClick={() => onPick(slot)}
          >
            {instantToWall(Date.parse(slot.start), zone).time}
          </Button>
        ))}
      </div>
      {!showsAll && (
        <Button variant="quiet" size="small" onClick={() => setShowsAll(true)}>
          {t("more", { count: slots.length })}
        </Button>
      )}
    </div>
  );
}

interface DayTimesProps extends Picking {
  day: SlotFilter;
  today: string;
  lastDate: string;
  onDay(date: string): void;
}

function NoTimes({ day, today, lastDate, onDay }: DayTimesProps): ReactNode {
  const t = useTranslations("booking.picker");
  const words = useTimeWords(() => "UTC", today);
  const next = useAnswerTo(fetchFirstDay, { ...day, from: addDays(day.to, 1), to: lastDate }).value;
  return (
    <>
      <p className="text-muted">{t("noneThatDay")}</p>
      {next && (
        <Button variant="secondary" onClick={() => onDay(next)}>
          {t("nextFree", { day: words.day(next) })}
        </Button>
      )}
    </>
  );
}

/** One day's free times, by practitioner and site. */
export function DayTimes(props: DayTimesProps): ReactNode {
  const { day, today, hides } = props;
  const words = useTimeWords(() => "UTC", today);
  const remote = useAnswerTo(fetchSlots, day);
  const slots = remote.value?.filter((slot) => !hides?.(slot)) ?? [];
  const keyOf = ({ practitionerId, siteId }: Slot): string => `${practitionerId} ${siteId}`;
  const keys = [...new Set(slots.map(keyOf))];

  return (
    <div className="flex flex-col gap-3">
      <h2 className="text-lg font-bold">{words.day(day.from)}</h2>
      <RemoteState remote={remote} />
      {remote.value && slots.length === 0 && <NoTimes {...props} />}
      {keys.map((key) => (
        <Times
          key={key}
          {...props}
          slots={slots.filter((slot) => keyOf(slot) === key)}
          isOneOfMany={keys.length > 1}
        />
      ))}
    </div>
  );
}
