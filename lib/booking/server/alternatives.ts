import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { db } from "@/lib/platform/db/db";
import { addDays } from "@/lib/platform/time/days";
import { hits, merged, type Span } from "@/lib/platform/time/spans";
import { DAY, instantToWall } from "@/lib/platform/time/zone";
import { nearestSlot } from "../hits/nearest";
import type { Alternatives } from "../hits/schema";
import type { Appointment } from "../schema";
import type { OpenSlot } from "../slots";
import { getVisit } from "./read";
import { findSlots, toSlot } from "./slots";

/** Days to either side. The wider ones are read only where the narrower have nothing. */
const REACHES = [3, 21, 90];

async function otherVisits({ id, patientId }: Appointment, now: number): Promise<Span[]> {
  const where = { patientId, id: { not: id }, end: { gt: new Date(now) } };
  const rows = await db().reservation.findMany({ where, select: { start: true, end: true } });
  return merged(rows.map(({ start, end }) => ({ start: start.getTime(), end: end.getTime() })));
}

function slotsAround(
  setup: Setup,
  visit: Appointment,
  days: number,
  now: number,
): Promise<OpenSlot[]> {
  const { date } = instantToWall(Date.parse(visit.start), visit.timeZone);
  const range = { from: addDays(date, -days), to: addDays(date, days) };
  return findSlots(db(), setup, { serviceId: visit.serviceId, moving: visit.id, ...range }, now);
}

/** Where a visit could go instead, at times when its patient has no other. */
export async function findAlternatives(
  actor: Actor,
  id: string,
  now: number = Date.now(),
): Promise<Alternatives> {
  await authorizeAccount(actor, "diary:read");
  const visit = await getVisit(actor, id);
  const setup = await readSetup(db());
  const busy = await otherVisits(visit, now);
  const wanted = { ...visit, start: Date.parse(visit.start) };
  // Nobody is called in earlier at less than a day's notice.
  const earliest = Math.min(wanted.start, now + DAY);
  const isOwn = (slot: OpenSlot): boolean => slot.practitionerId === visit.practitionerId;
  const isOthers = (slot: OpenSlot): boolean => !isOwn(slot);

  let same: OpenSlot | undefined;
  let other: OpenSlot | undefined;
  for (const days of REACHES) {
    const open = await slotsAround(setup, visit, days, now);
    const fitting = open.filter((slot) => slot.start >= earliest && !hits(slot, busy));
    same ??= nearestSlot(fitting.filter(isOwn), wanted);
    other ??= nearestSlot(fitting.filter(isOthers), wanted);
    if (same && other) break;
  }
  return { same: same ? toSlot(setup, same) : null, other: other ? toSlot(setup, other) : null };
}
