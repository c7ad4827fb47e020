import { v7 as newId } from "uuid";
import type { Tx } from "@/lib/platform/db/db";
import { MINUTE } from "@/lib/platform/time/zone";
import type { Appointment } from "../../schema";
import type { VisitChange } from "../../server/follow";
import { tryToReserve } from "../../server/reservations";
import { isOpen } from "../../vocabulary";
import { readLine } from "./line";
import { endOffer } from "./rows";

/** Reception can undo a change for some seconds, so nobody hears of its freed time until later. */
const TIME_TO_UNDO = 30_000;

function hasLeft(before: Appointment, after: Appointment): boolean {
  if (after.status === "cancelled" || after.status === "declined") return true;
  const isSameTime = Date.parse(before.start) === Date.parse(after.start);
  return !isSameTime || before.practitionerId !== after.practitionerId;
}

/** Holds the time only if it suits someone. Offering needs their lock, so it is left to a chore. */
async function holdFreed(tx: Tx, before: Appointment, change: VisitChange): Promise<void> {
  const { setup, isClinic, now } = change;
  const { practitionerId, siteId, roomId } = before;
  const [start, end] = [Date.parse(before.start), Date.parse(before.end)];
  if (start <= now) return;
  const freeAt = end + setup.services.get(before.serviceId)!.bufferMinutes * MINUTE;
  const hold = { id: newId(), freedById: before.id, practitionerId };
  const line = await readLine(tx, setup, { ...hold, start, end: freeAt }, now);
  if (line.length === 0) return;

  // A visit that has moved only a little still has some of its old time, and the rest is held.
  const places = [{ practitionerId, siteId, roomId, start, end, freeAt }, line[0]!.slots[0]!];
  for (const place of places) {
    if (!(await tryToReserve(tx, hold.id, null, place))) continue;
    const offerFrom = new Date(isClinic ? now + TIME_TO_UNDO : now);
    const times = { start: new Date(start), end: new Date(freeAt), offerFrom };
    await tx.slotHold.create({ data: { ...hold, ...times } });
    return;
  }
}

/** Withdraws an offer whose visit has changed, and holds the time that a visit gives up. */
export async function followWaiting(tx: Tx, change: VisitChange): Promise<void> {
  const { before, after, now } = change;
  if (!before || !(isOpen(before) || before.status === "arrived")) return;
  const isFreed = hasLeft(before, after);
  if (before.status === "booked" && (isFreed || after.status !== "booked")) {
    await endOffer(tx, after, "withdrawn", now);
  }
  if (isFreed) await holdFreed(tx, before, change);
}
