import { stretchesOn } from "@/lib/clinic/hours";
import type { Service, Setup } from "@/lib/clinic/schema";
import type { Tx } from "@/lib/platform/db/db";
import { invalid, notFound, Problem } from "@/lib/platform/http/problem";
import { DAY, instantToWall } from "@/lib/platform/time/zone";
import { bookableWindow, isFree, type Placement, rosterSlots, timesOf } from "../slots";
import { readTaken, slotTaken } from "./reservations";

export interface Wish {
  /** The visit, whose own time counts as free. */
  id: string;
  service: Service;
  practitionerId: string;
  start: string;
  offRoster?: boolean;
  roomId?: string;
}

export type Place = Placement & { timeZone: string; isOffRoster: boolean };

function refuseOutsideWindow(service: Service, start: number, now: number): void {
  const { noticeHours, horizonDays } = service;
  const { first, last } = bookableWindow(service, now);
  if (start < now) throw new Problem(422, "past", "That time has passed.");
  if (start < first) {
    const detail = `This service needs ${noticeHours} hours' notice.`;
    throw new Problem(422, "tooSoon", detail, { noticeHours });
  }
  if (start > last) {
    const detail = `This service opens ${horizonDays} days ahead.`;
    throw new Problem(422, "tooFar", detail, { horizonDays });
  }
}

/** Off the roster, a visit goes where its practitioner is nearest in time that day. */
function freePlacement(setup: Setup, wish: Wish, start: number, date: string): Placement {
  const { service, practitionerId } = wish;
  const stretches = stretchesOn(setup.rosters.get(practitionerId)!, setup.sites, date);
  const near = stretches.findLast((stretch) => stretch.start <= start) ?? stretches[0];
  const { siteId = null, roomId = null } = (service.mode === "inPerson" && near) || {};
  return { ...timesOf(service, start), practitionerId, siteId, roomId };
}

function inRoom(setup: Setup, place: Placement, roomId: string | undefined): Placement {
  if (!roomId) return place;
  const room = setup.rooms.get(roomId);
  if (!room || room.isArchived) throw invalid("roomId: There is no such room in use.");
  return { ...place, roomId, siteId: room.siteId };
}

/** Turns a wished time into a place, or says why it cannot be had. Reserving it is still to do. */
export async function requirePlace(tx: Tx, setup: Setup, wish: Wish, now: number): Promise<Place> {
  const { service, practitionerId } = wish;
  const roster = setup.rosters.get(practitionerId);
  if (!roster) throw notFound("practitioner");
  const start = Date.parse(wish.start);
  const { date } = instantToWall(start, roster.timeZone);
  const slots = rosterSlots(setup, service, practitionerId, { from: date, to: date });
  const slot = slots.find((each) => each.start === start);
  const place = inRoom(setup, slot ?? freePlacement(setup, wish, start, date), wish.roomId);

  if (!wish.offRoster) refuseOutsideWindow(service, start, now);
  // Staff may write down a visit that has just begun, but not rewrite earlier days.
  else if (start < now - DAY) throw new Problem(422, "past", "That day has passed.");
  if (!slot && !wish.offRoster) {
    if (!isFree(place, await readTaken(tx, { start, end: place.freeAt }, wish.id)))
      throw slotTaken();
    throw new Problem(422, "notOffered", "That time is not among this practitioner's slots.");
  }
  const { timeZone } = setup.sites.get(place.siteId ?? "") ?? roster;
  return { ...place, timeZone, isOffRoster: !slot };
}

type Columns = Pick<Place, "practitionerId" | "siteId" | "roomId" | "timeZone" | "isOffRoster">;

export function columnsOf(place: Place): Columns & { start: Date; end: Date } {
  const { practitionerId, siteId, roomId, timeZone, isOffRoster } = place;
  const times = { start: new Date(place.start), end: new Date(place.end) };
  return { practitionerId, siteId, roomId, timeZone, isOffRoster, ...times };
}
