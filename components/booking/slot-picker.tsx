import { CalendarX } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { RemoteState } from "@/components/accounts/remote-state";
import { useZoneWords } from "@/components/clinic/use-zone-words";
import { EmptyState } from "@/components/ui/states";
import { fetchFirstDay, type Search } from "@/lib/booking/client/slots";
import type { SlotFilter } from "@/lib/booking/schema";
import { addDays } from "@/lib/platform/time/days";
import { DayTimes, type Picking } from "./day-times";
import { SlotCalendar } from "./slot-calendar";
import { useAnswerTo } from "./use-answer-to";

export interface SlotPickerProps extends Search, Picking {
  /** It opens on the first day with a free time from this date on. */
  startOn?: string;
  /** The first date to offer. */
  notBefore?: string;
}

async function findOpening(filter: SlotFilter & { startOn: string }): Promise<{ day?: string }> {
  const { startOn, ...all } = filter;
  const later = startOn > all.from ? await fetchFirstDay({ ...all, from: startOn }) : null;
  return { day: later ?? (await fetchFirstDay(all)) ?? undefined };
}

/**
 * A month and the free times of its chosen day. It needs no open record. To read the times afresh,
 * as after a lost race, give it a new `key`.
 */
export function SlotPicker(props: SlotPickerProps): ReactNode {
  const { directory, serviceId, practitionerId, siteId, moving, ...rest } = props;
  const { startOn, notBefore = "", ...picking } = rest;
  const t = useTranslations("booking.picker");
  const search = { serviceId, practitionerId, siteId, moving };
  const practitioner = directory.practitioners.find(({ id, serviceIds }) =>
    practitionerId ? id === practitionerId : serviceIds.includes(serviceId),
  );
  const { today } = useZoneWords(practitioner?.timeZone ?? "UTC");
  const horizonDays = directory.services.find(({ id }) => id === serviceId)?.horizonDays ?? 0;
  // Another practitioner's date can be a day behind or ahead.
  const from = [addDays(today, -1), notBefore].sort()[1]!;
  const range = { from, to: addDays(today, horizonDays + 1) };
  const opening = useAnswerTo(findOpening, { ...search, ...range, startOn: startOn ?? range.from });
  const [picked, setPicked] = useState<string | null>(null);
  const times = useRef<HTMLDivElement>(null);

  if (!opening.value) return <RemoteState remote={opening} />;
  if (!opening.value.day) {
    return <EmptyState icon={CalendarX} title={t("none")} text={t("noneText")} />;
  }
  const chosen = [picked ?? opening.value.day, from].sort()[1]!;
  const day = { ...search, from: chosen, to: chosen };

  return (
    <div className="@container">
      <div className="grid items-start gap-3 @lg:grid-cols-2">
        <SlotCalendar
          {...{ search, range, today, chosen }}
          onChoose={setPicked}
          onTap={() => times.current?.scrollIntoView({ block: "nearest" })}
        />
        <div ref={times} className="min-h-56 min-w-0 scroll-my-28">
          <DayTimes
            key={chosen}
            {...{ directory, day, today, ...picking }}
            lastDate={range.to}
            onDay={setPicked}
          />
        </div>
      </div>
    </div>
  );
}
