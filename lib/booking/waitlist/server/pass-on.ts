import type { Setup } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { MINUTE } from "@/lib/platform/time/zone";
import { lockVisit } from "../../server/write";
import { slotsDuring } from "../match";
import { dropHold, lockHold, openOfferOf } from "./holds";
import { type Match, readLine } from "./line";
import { choose, makeOffer } from "./offer";
import { endOffer, type HoldRow, type OfferRow } from "./rows";

// Each step decides with no lock, then locks one patient and looks again. All state is in the
// database, so a restart or a second worker changes nothing.

function lineFor(tx: Tx, setup: Setup, hold: HoldRow, now: number): Promise<Match[]> {
  const span = { start: hold.start.getTime(), end: hold.end.getTime() };
  return readLine(tx, setup, { ...hold, ...span }, now);
}

export function isStillOnRoster(setup: Setup, serviceId: string, offer: OfferRow): boolean {
  const start = offer.start.getTime();
  const slots = slotsDuring(setup, serviceId, { ...offer, start, end: start + 1 });
  return slots.some((slot) => slot.start === start && slot.siteId === offer.siteId);
}

async function end(offer: OfferRow, outcome: "lapsed" | "withdrawn", now: number): Promise<void> {
  await transaction(async (tx) => {
    const { visit } = await lockVisit(tx, offer.appointmentId);
    const open = await openOfferOf(tx, offer.holdId);
    if (open?.id === offer.id) await endOffer(tx, visit, outcome, now);
  });
}

async function offerOrRelease(setup: Setup, hold: HoldRow, now: number): Promise<void> {
  const line = await lineFor(db(), setup, hold, now);
  const next = await choose(db(), setup, line, now);
  // Someone who is weighing another offer may still want this one, but it does not wait for long.
  const isFresh = now < hold.offerFrom.getTime() + setup.rules.offerMinutes * MINUTE;
  if (!next && isFresh && line.some(({ waiter }) => waiter.hasOffer)) return;

  await transaction(async (tx) => {
    const locked = next && (await lockVisit(tx, next.waiter.id));
    if (!(await lockHold(tx, hold.id)) || (await openOfferOf(tx, hold.id))) return;
    if (!locked) return dropHold(tx, hold.id);
    const choice = await choose(tx, locked.setup, await lineFor(tx, locked.setup, hold, now), now);
    if (choice?.waiter.id === locked.visit.id) await makeOffer(tx, locked, hold.id, choice, now);
  });
}

/** Ends the offers that have lapsed or left the roster. Names the holds that are still on offer. */
async function endStale(setup: Setup, holds: HoldRow[], now: number): Promise<Set<string>> {
  const offers = await db().slotOffer.findMany({
    where: { holdId: { in: holds.map(({ id }) => id) }, outcome: null },
    include: { entry: { select: { appointment: { select: { serviceId: true } } } } },
  });
  const onOffer = new Set<string>();
  for (const offer of offers) {
    const { serviceId } = offer.entry.appointment;
    if (offer.expiresAt.getTime() <= now) await end(offer, "lapsed", now);
    else if (!isStillOnRoster(setup, serviceId, offer)) await end(offer, "withdrawn", now);
    else onOffer.add(offer.holdId);
  }
  return onOffer;
}

/** Offers each held slot to the next whom it suits, the soonest slot first, or lets it go. */
export async function passOnHolds(now: number): Promise<void> {
  const where = { offerFrom: { lte: new Date(now) } };
  const holds = await db().slotHold.findMany({ where, orderBy: { start: "asc" } });
  if (holds.length === 0) return;
  const setup = await readSetup(db());
  const onOffer = await endStale(setup, holds, now);
  for (const hold of holds.filter(({ id }) => !onOffer.has(id))) {
    await offerOrRelease(setup, hold, now).catch((error: unknown) => {
      // The slot or the patient went in that very moment. The next run chooses afresh.
      if (!(error instanceof Problem)) throw error;
    });
  }
}
