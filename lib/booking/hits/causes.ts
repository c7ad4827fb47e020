import { isOpenDuring, leaveOf, type Stretch, stretchesOn } from "@/lib/clinic/hours";
import type { Setup, Site } from "@/lib/clinic/schema";
import { hits, overlaps, type Span, without } from "@/lib/platform/time/spans";
import { instantToWall } from "@/lib/platform/time/zone";

export const CAUSES = ["leave", "closed", "offDuty", "notGiven", "elsewhere", "roomGone"] as const;
export type Cause = (typeof CAUSES)[number];

export interface PlacedVisit extends Span {
  serviceId: string;
  practitionerId: string;
  siteId: string | null;
  roomId: string | null;
}

type Known = Pick<Setup, "rosters" | "sites" | "rooms" | "services">;

const ALWAYS_OPEN: ReadonlyMap<string, Site> = new Map();

function isElsewhere({ rooms }: Known, visit: PlacedVisit, { siteId, roomId }: Stretch): boolean {
  if (siteId && siteId !== visit.siteId) return true;
  const hasRoom = rooms.get(roomId ?? "")?.isArchived === false;
  return hasRoom && visit.roomId !== null && visit.roomId !== roomId;
}

/**
 * Why the set-up no longer covers a visit, the weightiest first. A visit need not lie on a slot:
 * shifting a morning by five minutes hits only those that fall out of it.
 */
export function causesOf(setup: Known, visit: PlacedVisit): Cause[] {
  const roster = setup.rosters.get(visit.practitionerId)!;
  const isInPerson = setup.services.get(visit.serviceId)?.mode === "inPerson";
  const site = setup.sites.get(visit.siteId ?? "");
  const { date } = instantToWall(visit.start, roster.timeZone);
  // A visit's own site is asked apart, so that a holiday is not called a day off.
  const stretches = stretchesOn(roster, site ? ALWAYS_OPEN : setup.sites, date);
  const during = stretches.filter((stretch) => overlaps(stretch, visit));
  const holds: Record<Cause, boolean> = {
    leave: hits(visit, leaveOf(roster)),
    closed: site !== undefined && !isOpenDuring(site, visit),
    offDuty: without([visit], during).length > 0,
    notGiven: !roster.serviceIds.includes(visit.serviceId),
    elsewhere: isInPerson && during.some((stretch) => isElsewhere(setup, visit, stretch)),
    roomGone: setup.rooms.get(visit.roomId ?? "")?.isArchived === true,
  };
  return CAUSES.filter((cause) => holds[cause]);
}
