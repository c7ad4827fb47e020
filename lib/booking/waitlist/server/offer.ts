import { v7 as newId } from "uuid";
import type { Setup } from "@/lib/clinic/schema";
import { readCircles } from "@/lib/notifications/server/circles";
import { notify } from "@/lib/notifications/server/notify";
import { readQuietHours } from "@/lib/notifications/server/quiet-hours";
import type { Tx } from "@/lib/platform/db/db";
import type { Span } from "@/lib/platform/time/spans";
import { instantToWall } from "@/lib/platform/time/zone";
import { release, reserve } from "../../server/reservations";
import type { LockedVisit } from "../../server/write";
import type { OpenSlot } from "../../slots";
import { type Rest, timeToAnswer } from "../clock";
import { lastMoment, zoneOf } from "../match";
import { NIGHT } from "../vocabulary";
import type { InLine, Match } from "./line";
import { offerTopic, writeEntry } from "./rows";

export interface Choice {
  waiter: InLine;
  slot: OpenSlot;
  toAnswer: Span;
}

/** That of whoever answers: the patient, or else a guardian. With neither, the site's night. */
async function restOf(tx: Tx, patientId: string, siteZone: string, now: number): Promise<Rest> {
  const circle = (await readCircles(tx, [patientId])).get(patientId);
  const id = circle?.accountId ?? circle?.carers.find(({ role }) => role === "guardian")?.accountId;
  const quiet = id ? (await readQuietHours(tx, [id], now)).get(id) : undefined;
  if (quiet?.isOn) return { timeZone: quiet.timeZone, hours: [NIGHT, quiet] };
  return { timeZone: quiet && circle?.accountId ? quiet.timeZone : siteZone, hours: [NIGHT] };
}

async function isBusy(tx: Tx, { id, patientId }: InLine, { start, end }: Span): Promise<boolean> {
  const during = { start: { lt: new Date(end) }, end: { gt: new Date(start) } };
  return (await tx.reservation.count({ where: { patientId, id: { not: id }, ...during } })) > 0;
}

/** The first in line who has no other offer, is free at the time, and would have time to answer. */
export async function choose(
  tx: Tx,
  setup: Setup,
  line: readonly Match[],
  now: number,
): Promise<Choice | null> {
  for (const { waiter, slots } of line.filter((match) => !match.waiter.hasOffer)) {
    for (const slot of slots) {
      if (await isBusy(tx, waiter, slot)) continue;
      const rest = await restOf(tx, waiter.patientId, zoneOf(setup, slot), now);
      const latest = lastMoment(setup, waiter, slot);
      const toAnswer = timeToAnswer(now, setup.rules.offerMinutes, latest, rest);
      if (toAnswer) return { waiter, slot, toAnswer };
    }
  }
  return null;
}

/** Offers a locked hold to a locked visit. If the slot has just gone, the transaction fails. */
export async function makeOffer(
  tx: Tx,
  { visit, setup }: LockedVisit,
  holdId: string,
  { waiter, slot, toAnswer }: Choice,
  now: number,
): Promise<void> {
  await release(tx, holdId);
  await reserve(tx, holdId, null, slot);
  const [id, expiresAt] = [newId(), new Date(toAnswer.end)];
  await tx.slotHold.update({ where: { id: holdId }, data: { heldUntil: expiresAt } });
  await tx.slotOffer.create({
    data: {
      ...{ id, holdId, expiresAt },
      appointmentId: visit.id,
      practitionerId: slot.practitionerId,
      siteId: slot.siteId,
      start: new Date(slot.start),
      visitStart: new Date(visit.start),
      offeredAt: new Date(now),
    },
  });
  await writeEntry(tx, visit);

  const { date, time } = instantToWall(slot.start, zoneOf(setup, slot));
  const present = instantToWall(Date.parse(visit.start), visit.timeZone);
  const readers = { to: "owners", also: waiter.joinedById, patientId: visit.patientId } as const;
  const about = { date, wallTime: time, formerly: `${present.date} ${present.time}` };
  const sending = { topic: offerTopic(visit.id), pushAt: new Date(toAnswer.start), expiresAt };
  const letter = { phone: visit.site?.phone ?? null };
  await notify(
    tx,
    { kind: "slotOffered", key: id, subjectId: visit.id, letter, ...readers, ...about, ...sending },
    now,
  );
}
