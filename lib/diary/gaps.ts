import { isFree, type Placement, type Taken, timesOf } from "@/lib/booking/slots";
import type { Stretch } from "@/lib/clinic/hours";
import type { Service } from "@/lib/clinic/schema";
import { hits, type Span } from "@/lib/platform/time/spans";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { SNAP_MINUTES } from "./vocabulary";

const SNAP = SNAP_MINUTES * MINUTE;
/** A walk-in who fits nowhere can start this long after a practitioner's hours. */
const OVERTIME = HOUR;

export interface Workday {
  practitionerId: string;
  /** In order. */
  stretches: Stretch[];
  leave: Span[];
  /** Midnight. */
  end: number;
}

export type Gap = Placement & { isOvertime: boolean };

/** The first time today at which a walk-in fits. Nobody who is booked is pushed back for it. */
export function firstGap(day: Workday, service: Service, taken: Taken, now: number): Gap | null {
  const { practitionerId, stretches, leave } = day;

  function firstIn({ start: opens, siteId, roomId }: Stretch, latest: number): Placement | null {
    let start = Math.ceil(Math.max(opens, now) / SNAP) * SNAP;
    for (; start <= latest && start < day.end; start += SNAP) {
      const place = { ...timesOf(service, start), practitionerId, siteId, roomId };
      if (isFree(place, taken) && !hits(place, leave)) return place;
    }
    return null;
  }

  for (const stretch of stretches) {
    const place = firstIn(stretch, stretch.end - service.minutes * MINUTE);
    if (place) return { ...place, isOvertime: false };
  }
  const last = stretches.at(-1);
  // Someone who has left early is not coming back for overtime.
  if (!last || hits({ start: last.end - 1, end: last.end }, leave)) return null;
  const place = firstIn(last, last.end + OVERTIME);
  return place && { ...place, isOvertime: true };
}
