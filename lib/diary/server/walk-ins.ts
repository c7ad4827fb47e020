import { v7 as newId } from "uuid";
import type { Appointment } from "@/lib/booking/schema";
import { placeVisit } from "@/lib/booking/server/book";
import { readTaken, takeTurn } from "@/lib/booking/server/reservations";
import { requireService } from "@/lib/booking/server/slots";
import { takeStep } from "@/lib/booking/server/steps";
import { lockVisit } from "@/lib/booking/server/write";
import { daySpan, leaveOf, stretchesOn } from "@/lib/clinic/hours";
import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { idInUse, invalid, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { byStart } from "@/lib/platform/time/spans";
import { DAY, instantToWall, toIso } from "@/lib/platform/time/zone";
import { firstGap, type Gap } from "../gaps";
import type { Opening, OpeningQuery, WalkIn } from "../schema";
import { openDiary } from "./entries";
import { deskParty } from "./party";

async function findGaps(tx: Tx, setup: Setup, query: OpeningQuery, now: number): Promise<Gap[]> {
  const { serviceId, siteId } = query;
  const service = requireService(setup, serviceId);
  if (service.mode === "video") throw invalid("serviceId: A walk-in is seen in person.");
  const taken = await readTaken(tx, { start: now, end: now + DAY });
  const gaps = [...setup.rosters].flatMap(([practitionerId, roster]) => {
    if (!roster.serviceIds.includes(serviceId)) return [];
    const { date } = instantToWall(now, roster.timeZone);
    const all = stretchesOn(roster, setup.sites, date);
    const stretches = all.filter((stretch) => !siteId || stretch.siteId === siteId);
    const { end } = daySpan(date, roster.timeZone);
    const day = { practitionerId, stretches, leave: leaveOf(roster), end };
    const gap = firstGap(day, service, taken, now);
    // Overtime here must not run into their hours at another site.
    return gap && (!gap.isOvertime || stretches.at(-1) === all.at(-1)) ? gap : [];
  });
  return gaps.sort(byStart);
}

/** For each practitioner who offers a service today, the first time that a walk-in fits. */
export async function listOpenings(
  actor: Actor,
  query: OpeningQuery,
  now: number = Date.now(),
): Promise<Page<Opening>> {
  const { setup } = await openDiary(actor, query);
  const gaps = await findGaps(db(), setup, query, now);
  const items = gaps.map(({ practitionerId, siteId, roomId, start, isOvertime }) => {
    return { practitionerId, siteId, roomId, start: toIso(start), isOvertime };
  });
  return { items, next: null };
}

/** Books a practitioner's first gap, and puts the patient in the waiting room with a ticket. */
export async function admitWalkIn(
  actor: Actor,
  walkIn: WalkIn,
  now: number = Date.now(),
): Promise<Made<Appointment>> {
  const { id = newId(), siteId: _, ...request } = walkIn;
  const party = await deskParty(actor, request.patientId, now);
  return transaction(async (tx) => {
    await beginChange(tx, request.patientId);
    const earlier = await tx.appointment.findUnique({ where: { id }, select: { patientId: true } });
    if (earlier && earlier.patientId !== request.patientId) throw idInUse();
    if (earlier) return new Made((await lockVisit(tx, id)).visit, false);

    // Two desks then get one gap each, where both would have seen the same.
    await takeTurn(tx);
    const gaps = await findGaps(tx, await readSetup(tx), walkIn, now);
    const gap = gaps.find(({ practitionerId }) => practitionerId === request.practitionerId);
    if (!gap) throw new Problem(409, "noGap", "That practitioner has no time left today.");
    const placing = { id, start: toIso(gap.start), offRoster: true };
    await placeVisit(tx, party, { ...request, ...placing }, "walkIn");
    return new Made(await takeStep(tx, party, await lockVisit(tx, id), { status: "arrived" }));
  });
}
