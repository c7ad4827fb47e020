import type { Actor } from "@/lib/platform/access/actor";
import { db, transaction } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import type { Appointment } from "../../schema";
import { relocate } from "../../server/change";
import { type Party, partyForVisit } from "../../server/party";
import { requirePlace } from "../../server/place";
import { requireService } from "../../server/slots";
import { lockVisit } from "../../server/write";
import { dropHold, lockHold } from "./holds";
import { isStillOnRoster } from "./pass-on";
import { endOffer, writeEntry } from "./rows";

/** An offer that is out of the actor's reach looks like one that does not exist. */
async function partyForOffer(
  actor: Actor,
  id: string,
  now: number,
): Promise<{ party: Party; visitId: string }> {
  const offer = await db().slotOffer.findUnique({ where: { id } });
  if (!offer) throw notFound("offer");
  const visitId = offer.appointmentId;
  const party = await partyForVisit(actor, "appointments:book", visitId, now).catch(
    (error: unknown) => {
      throw error instanceof Problem && error.status === 404 ? notFound("offer") : error;
    },
  );
  return { party, visitId };
}

function offerEnded(outcome: string): Problem {
  const detail = `That offer is no longer open (${outcome}). The visit stays as it was.`;
  return new Problem(409, "offerEnded", detail, { outcome });
}

/**
 * Moves the visit to the offered time, and takes it off the list. The cancellation limit does not
 * apply, and a request stays approved: the clinic itself made the offer.
 */
export async function acceptOffer(
  actor: Actor,
  id: string,
  now: number = Date.now(),
): Promise<Appointment> {
  const { party, visitId } = await partyForOffer(actor, id, now);
  return transaction(async (tx) => {
    const locked = await lockVisit(tx, visitId);
    const { visit, setup } = locked;
    const offer = await tx.slotOffer.findUniqueOrThrow({ where: { id } });
    if (offer.outcome === "accepted") return visit;
    if (offer.outcome) throw offerEnded(offer.outcome);
    if (offer.expiresAt.getTime() <= now) throw offerEnded("lapsed");
    if (!isStillOnRoster(setup, visit.serviceId, offer)) throw offerEnded("withdrawn");

    const { practitionerId, holdId } = offer;
    const service = requireService(setup, visit.serviceId);
    const wish = { id: visit.id, service, practitionerId, start: offer.start.toISOString() };
    const place = await requirePlace(tx, setup, wish, now);
    await lockHold(tx, holdId);
    await dropHold(tx, holdId);
    await endOffer(tx, visit, "accepted", now);
    await writeEntry(tx, visit, { leftAt: new Date(now) });
    return relocate(tx, party, locked, place, { isClinicChange: false, sealedReason: null });
  });
}

/** Passes the time on. The visit keeps its place in line. */
export async function declineOffer(
  actor: Actor,
  id: string,
  now: number = Date.now(),
): Promise<void> {
  const { visitId } = await partyForOffer(actor, id, now);
  await transaction(async (tx) => {
    const { visit } = await lockVisit(tx, visitId);
    const { outcome } = await tx.slotOffer.findUniqueOrThrow({ where: { id } });
    if (outcome === "accepted") {
      throw new Problem(409, "offerTaken", "That offer has been accepted, and the visit moved.");
    }
    if (!outcome) await endOffer(tx, visit, "declined", now);
  });
}
