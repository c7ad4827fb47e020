import { isFree, rosterSlots, type Taken, timesOf } from "@/lib/booking/slots";
import { leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Service, Setup } from "@/lib/clinic/schema";
import { addDays } from "@/lib/platform/time/days";
import { hits, type Span } from "@/lib/platform/time/spans";
import { instantToWall, wallToInstant } from "@/lib/platform/time/zone";
import type { Clash } from "./vocabulary";

/** A series keeps its time of day when the clocks change. */
export function repeatStarts(
  first: number,
  zone: string,
  { everyDays, count }: { everyDays: number; count: number },
): number[] {
  const { date, time } = instantToWall(first, zone);
  return Array.from({ length: count }, (_, index) =>
    index === 0 ? first : wallToInstant(addDays(date, index * everyDays), time, zone),
  );
}

export interface Surroundings {
  setup: Pick<Setup, "rosters" | "sites" | "rooms">;
  service: Service;
  practitionerId: string;
  /** In place of the roster's room. */
  roomId?: string;
  taken: Taken;
  /** The patient's own visits, merged. */
  busy: Span[];
  now: number;
}

function clashAt(around: Surroundings, start: number): Clash | null {
  const { setup, service, practitionerId, taken, busy } = around;
  const roster = setup.rosters.get(practitionerId)!;
  const times = timesOf(service, start);
  const { date } = instantToWall(start, roster.timeZone);
  const stretch = stretchesOn(roster, setup.sites, date).find(
    (each) => each.start <= start && times.end <= each.end,
  );
  const usualRoom = service.mode === "inPerson" ? stretch?.roomId : null;
  const roomId = around.roomId ?? usualRoom ?? null;
  if (hits(times, busy)) return "patientBusy";
  if (!isFree({ ...times, practitionerId, roomId }, taken)) return "slotTaken";
  if (hits(times, leaveOf(roster))) return "onLeave";
  return stretch ? null : "notWorking";
}

/** What stands in the way of one visit of a series, and the nearest slot of its day that is free. */
export function checkRepeat(
  around: Surroundings,
  start: number,
): { clash: Clash | null; instead: number | null } {
  const clash = clashAt(around, start);
  if (!clash) return { clash, instead: null };
  const { setup, service, practitionerId, now } = around;
  const { date } = instantToWall(start, setup.rosters.get(practitionerId)!.timeZone);
  const instead = rosterSlots(setup, service, practitionerId, { from: date, to: date })
    .map((slot) => slot.start)
    .sort((a, b) => Math.abs(a - start) - Math.abs(b - start))
    .find((other) => other >= now && !clashAt(around, other));
  return { clash, instead: instead ?? null };
}
