import { isFree, timesOf } from "@/lib/booking/slots";
import { hits, overlaps, type Span } from "@/lib/platform/time/spans";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Column } from "./columns";
import { type Plan, takenIn } from "./plan";
import type { Entry } from "./schema";

/** Staff may overrule these. */
export type Caution = "onLeave" | "notWorking" | "notTheirService";
export type Obstacle = "taken" | "past" | "needsNoRoom" | "needsRoom";

/** Where a visit that is being moved would land, and what speaks against it. */
export interface Landing extends Span {
  practitionerId: string;
  /** Left out: the roster's. */
  roomId?: string;
  isSame: boolean;
  obstacle: Obstacle | null;
  caution: Caution | null;
}

/** Someone at the desk now can be given the time that has only just begun. */
export const JUST_BEGUN = 30 * MINUTE;

export function cautionFor(
  span: Span,
  stretches: readonly Span[],
  leave: readonly Span[],
  isOffered: boolean,
): Caution | null {
  if (hits(span, leave)) return "onLeave";
  if (!stretches.some(({ start, end }) => start <= span.start && span.end <= end)) {
    return "notWorking";
  }
  return isOffered ? null : "notTheirService";
}

/** A practitioner's column changes who is seen, and a room's column where. The server decides. */
export function landingOf(
  plan: Plan,
  visit: Entry,
  { column, start }: { column: Column; start: number },
  now: number,
): Landing {
  const { services, practitioners } = plan.directory;
  const service = services.find(({ id }) => id === visit.serviceId)!;
  const isByRoom = column.by === "room";
  const isVideo = service.mode === "video";
  const practitionerId = isByRoom ? visit.practitionerId : column.id!;
  const times = timesOf(service, start);
  const shifts = plan.shifts.filter(
    (shift) => shift.practitionerId === practitionerId && overlaps(shift, column.day),
  );
  const near = shifts.findLast((shift) => shift.start <= start) ?? shifts[0];
  // On a day off the roster names no room, and the visit would lose its site.
  const keptRoom = near ? null : visit.roomId;
  const roomId = (isByRoom ? column.id : keptRoom) ?? undefined;
  const room = isVideo ? null : (roomId ?? near?.roomId ?? null);

  function findObstacle(): Obstacle | null {
    if (isByRoom && isVideo && column.id) return "needsNoRoom";
    if (isByRoom && !column.id && visit.roomId) return "needsRoom";
    if (start < now - JUST_BEGUN) return "past";
    const place = { ...times, practitionerId, roomId: room };
    return isFree(place, takenIn(plan, visit.id)) ? null : "taken";
  }

  const offered = practitioners.find(({ id }) => id === practitionerId)?.serviceIds ?? [];
  const leave = plan.leave.get(practitionerId) ?? [];
  const ownColumn = isByRoom ? visit.roomId : visit.practitionerId;
  return {
    ...{ start, end: times.end, practitionerId, roomId },
    isSame: start === Date.parse(visit.start) && column.id === ownColumn,
    obstacle: findObstacle(),
    caution: cautionFor(times, shifts, leave, offered.includes(service.id)),
  };
}
