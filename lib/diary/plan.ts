import { type Taken, takenBy } from "@/lib/booking/slots";
import type { Stretch } from "@/lib/clinic/hours";
import type { Directory } from "@/lib/clinic/schema";
import { merged, type Span } from "@/lib/platform/time/spans";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Diary, Entry } from "./schema";

export type Shift = Stretch & { practitionerId: string };
export type Booked = Span & { freeAt: number; visit: Entry };
export type Held = Span & { hold: Diary["holds"][number] };

/** What the server sent of some days, in milliseconds and beside the set-up that it refers to. */
export interface Plan {
  directory: Directory;
  siteId?: string;
  timeZone: string;
  dates: string[];
  shifts: Shift[];
  leave: ReadonlyMap<string, Span[]>;
  booked: Booked[];
  held: Held[];
}

export function spanOf({ start, end }: { start: string; end: string }): Span {
  return { start: Date.parse(start), end: Date.parse(end) };
}

export function planOf(diary: Diary, directory: Directory, siteId?: string): Plan {
  const { timeZone, dates, hours, leaves, visits, holds } = diary;
  const buffers = new Map(directory.services.map((each) => [each.id, each.bufferMinutes]));
  const leave = new Map<string, Span[]>();
  for (const { practitionerId, ...times } of leaves) {
    leave.set(practitionerId, merged([...(leave.get(practitionerId) ?? []), spanOf(times)]));
  }
  const booked = visits.map((visit) => {
    const span = spanOf(visit);
    // A no-show gives its time back.
    const buffer = visit.status === "noShow" ? 0 : (buffers.get(visit.serviceId) ?? 0);
    return { ...span, freeAt: span.end + buffer * MINUTE, visit };
  });
  return {
    ...{ directory, siteId, timeZone, dates, leave, booked },
    shifts: hours.map((each) => ({ ...each, ...spanOf(each) })),
    held: holds.map((hold) => ({ ...spanOf(hold), hold })),
  };
}

export function takenIn({ booked, held }: Plan, exceptId?: string): Taken {
  const visits = booked.filter(({ visit }) => visit.status !== "noShow" && visit.id !== exceptId);
  return takenBy([
    ...visits.map(({ visit, start, freeAt }) => ({ ...visit, start, freeAt })),
    ...held.map(({ hold, start, end }) => ({ ...hold, start, freeAt: end })),
  ]);
}

/** What has no site, such as a video visit, belongs in every site's diary. */
export function isHere(plan: Plan, { siteId }: { siteId: string | null }): boolean {
  return !plan.siteId || !siteId || siteId === plan.siteId;
}
