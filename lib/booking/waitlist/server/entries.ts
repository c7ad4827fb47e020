import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { beginChange } from "@/lib/platform/db/changes";
import { db, transaction } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { announce } from "@/lib/platform/live/announce";
import { wrongStatus } from "../../server/change";
import { partyForVisit } from "../../server/party";
import { lockVisit } from "../../server/write";
import type { Entry, Terms } from "../schema";
import { endOffer, toEntry, WITH_OFFER, writeEntry } from "./rows";

export async function getEntry(actor: Actor, id: string): Promise<Entry> {
  await partyForVisit(actor, "appointments:read", id, Date.now());
  const where = { id, leftAt: null, appointment: { status: "booked" } } as const;
  const row = await db().waitingEntry.findFirst({ where, include: WITH_OFFER });
  if (!row) throw notFound("waiting-list entry");
  return toEntry(await readSetup(db()), row);
}

/** Puts a booked visit on the list. New terms for one that is on it keep its place in line. */
export async function joinList(
  actor: Actor,
  id: string,
  terms: Terms,
  now: number = Date.now(),
): Promise<Entry> {
  const { isClinic } = await partyForVisit(actor, "appointments:book", id, now);
  return transaction(async (tx) => {
    const { visit, setup } = await lockVisit(tx, id);
    if (visit.status !== "booked") throw wrongStatus(visit);
    if (Date.parse(visit.start) <= now) throw new Problem(422, "past", "That visit has begun.");
    const isWaiting = (await tx.waitingEntry.count({ where: { id, leftAt: null } })) > 0;
    if (!isWaiting && !isClinic && visit.service.booking === "staffOnly") {
      throw new Problem(422, "notBookable", "Only reception can put this visit on the list.");
    }
    const { patientId } = visit;
    const changed = {
      ...terms,
      weekdays: [...new Set(terms.weekdays)],
      parts: [...new Set(terms.parts)],
      sequence: await beginChange(tx, patientId),
    };
    const joined = { ...changed, joinedAt: new Date(now), joinedById: actor.accountId };
    const row = await tx.waitingEntry.upsert({
      where: { id },
      create: { id, patientId, ...joined },
      update: isWaiting ? changed : { ...joined, leftAt: null },
      include: WITH_OFFER,
    });
    announce(tx, "diary");
    return toEntry(setup, row);
  });
}

/** Takes a visit off the list, which declines its open offer. Doing so again changes nothing. */
export async function leaveList(actor: Actor, id: string, now: number = Date.now()): Promise<void> {
  await partyForVisit(actor, "appointments:book", id, now);
  await transaction(async (tx) => {
    const { visit } = await lockVisit(tx, id);
    if ((await tx.waitingEntry.count({ where: { id, leftAt: null } })) === 0) return;
    await endOffer(tx, visit, "declined", now);
    await writeEntry(tx, visit, { leftAt: new Date(now) });
  });
}
