import type { Actor } from "@/lib/platform/access/actor";
import { sealOptional } from "@/lib/platform/crypto/seal";
import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import type { Appointment, Step } from "../schema";
import { STEPS } from "../vocabulary";
import { changeAtDesk } from "./at-desk";
import { wrongStatus } from "./change";
import type { Party } from "./party";
import { release, reserve } from "./reservations";
import type { AppointmentRow } from "./rows";
import { requireService } from "./slots";
import { type LockedVisit, writeVisit } from "./write";

const TICKETS_A_LETTER = 99;
/** Without I and O, which read as digits. */
const LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ";

/** A1, A2 and so on, from each site's midnight. */
async function drawTicket(tx: Tx, { siteId, timeZone }: Appointment, now: number): Promise<string> {
  const { date } = instantToWall(now, timeZone);
  const [row] = await tx.$queryRaw<{ last: number }[]>`
    INSERT INTO "TicketCounter" (place, date, last) VALUES (${siteId ?? ""}, ${date}::date, 0)
    ON CONFLICT (place, date) DO UPDATE SET last = "TicketCounter".last + 1
    RETURNING last`;
  const letter = LETTERS[Math.floor(row!.last / TICKETS_A_LETTER) % LETTERS.length];
  return `${letter}${(row!.last % TICKETS_A_LETTER) + 1}`;
}

function refuseUnfit(visit: Appointment, { status, reason }: Step, now: number): void {
  if (!STEPS[visit.status].includes(status)) throw wrongStatus(visit);
  const { date } = instantToWall(Date.parse(visit.start), visit.timeZone);
  if (status === "arrived" && date > instantToWall(now, visit.timeZone).date) {
    throw new Problem(409, "notToday", "That visit is on a later day. Move it first.");
  }
  if (status === "noShow" && now < Date.parse(visit.start)) {
    throw new Problem(409, "notBegun", "Nobody is a no-show before their time.");
  }
  if (status === "declined" && !reason) {
    throw new Problem(422, "reasonNeeded", "Give the patient a reason.");
  }
}

/** A no-show's time is free for a walk-in, so taking the no-show back can fail. */
export async function reserveAgain(tx: Tx, { visit, setup }: LockedVisit): Promise<void> {
  const [start, end] = [Date.parse(visit.start), Date.parse(visit.end)];
  const freeAt = end + requireService(setup, visit.serviceId).bufferMinutes * MINUTE;
  await reserve(tx, visit.id, visit.patientId, { ...visit, start, end, freeAt });
}

/** Each moment is noted on the way forward, kept while it holds, and cleared on the way back. */
function momentsOf(visit: Appointment, { status }: Step, now: number): Partial<AppointmentRow> {
  const since = (kept: string | null, holds: boolean): Date | null =>
    holds ? new Date(kept ?? now) : null;
  const isCalled = status === "inConsultation" || status === "done";
  return {
    arrivedAt: since(visit.arrivedAt, isCalled || status === "arrived"),
    calledAt: since(visit.calledAt, isCalled),
    endedAt: since(null, status === "done" || status === "noShow" || status === "declined"),
  };
}

/** Takes a locked visit one step, within the caller's use case. The same step again does nothing. */
export async function takeStep(
  tx: Tx,
  party: Party,
  locked: LockedVisit,
  step: Step,
): Promise<Appointment> {
  const { visit } = locked;
  const { status, reason } = step;
  if (visit.status === status) return visit;
  refuseUnfit(visit, step, party.now);
  if (visit.status === "noShow") await reserveAgain(tx, locked);
  if (status === "noShow" || status === "declined") await release(tx, visit.id);

  const columns = { status, ...momentsOf(visit, step, party.now) };
  if (status === "arrived")
    columns.ticket = visit.ticket ?? (await drawTicket(tx, visit, party.now));
  if (visit.status === "requested") {
    Object.assign(columns, { revision: visit.revision + 1, sealedReason: sealOptional(reason) });
  }
  return writeVisit(tx, party, locked, "stepped", columns);
}

/** Approves or declines a request, or follows a visit through its day. */
export async function stepVisit(
  actor: Actor,
  id: string,
  step: Step,
  now: number = Date.now(),
): Promise<Appointment> {
  return changeAtDesk(actor, id, (tx, locked) =>
    takeStep(tx, { actor, isClinic: true, now }, locked, step),
  );
}
