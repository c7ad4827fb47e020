import { MAX_BUFFER_MINUTES, SERVICE_MINUTES } from "@/lib/clinic/vocabulary";
import type { Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import type { Span } from "@/lib/platform/time/spans";
import { MINUTE } from "@/lib/platform/time/zone";
import { type Placement, type Reserved, type Taken, takenBy } from "../slots";

/** No reservation lasts longer, so an index on starts finds all that reach into a span. */
const LONGEST = (SERVICE_MINUTES.max + MAX_BUFFER_MINUTES) * MINUTE;

export function slotTaken(): Problem {
  return new Problem(409, "slotTaken", "That time is taken. Choose another.");
}

/** What is reserved during a span, leaving out one visit or hold. */
export async function readTaken(tx: Tx, span: Span, exceptId?: string): Promise<Taken> {
  // Thousands of rows are read far faster as one value than one by one.
  const [row] = await tx.$queryRaw<{ all: Reserved[] | null }[]>`
    SELECT json_agg(r) AS all FROM (
      SELECT "practitionerId", "roomId",
        (date_part('epoch', start) * 1000)::bigint AS start,
        (date_part('epoch', "freeAt") * 1000)::bigint AS "freeAt"
      FROM "Reservation"
      WHERE start > ${new Date(span.start - LONGEST)} AND start < ${new Date(span.end)}
        AND id IS DISTINCT FROM ${exceptId ?? null}::uuid
    ) r`;
  return takenBy(row?.all ?? []);
}

async function whyNot(tx: Tx, patientId: string | null, place: Placement): Promise<Problem> {
  const during = { start: { lt: new Date(place.end) }, end: { gt: new Date(place.start) } };
  const isBusy = patientId && (await tx.reservation.count({ where: { patientId, ...during } }));
  if (!isBusy) return slotTaken();
  return new Problem(409, "patientBusy", "The patient has another visit at that time.");
}

/**
 * Takes the time, if nobody has. The exclusion constraints settle a race; with ON CONFLICT its
 * losers wait for the winner, where plain inserts could wait for each other.
 */
export async function tryToReserve(
  tx: Tx,
  id: string,
  patientId: string | null,
  { practitionerId, roomId, start, end, freeAt }: Placement,
): Promise<boolean> {
  const count = await tx.$executeRaw`
    INSERT INTO "Reservation" (id, "practitionerId", "roomId", "patientId", start, "end", "freeAt")
    VALUES (${id}::uuid, ${practitionerId}::uuid, ${roomId}::uuid, ${patientId}::uuid,
      ${new Date(start)}, ${new Date(end)}, ${new Date(freeAt)})
    ON CONFLICT DO NOTHING`;
  return count === 1;
}

/** A visit can go back to the time that it gave up, until the waiting list has been offered that. */
async function reclaim(tx: Tx, id: string): Promise<boolean> {
  const count = await tx.$executeRaw`
    WITH dropped AS (
      DELETE FROM "SlotHold" WHERE "freedById" = ${id}::uuid AND "heldUntil" IS NULL RETURNING id)
    DELETE FROM "Reservation" WHERE id IN (SELECT id FROM dropped)`;
  return count > 0;
}

export async function reserve(
  tx: Tx,
  id: string,
  patientId: string | null,
  place: Placement,
): Promise<void> {
  if (await tryToReserve(tx, id, patientId, place)) return;
  if ((await reclaim(tx, id)) && (await tryToReserve(tx, id, patientId, place))) return;
  throw await whyNot(tx, patientId, place);
}

export async function release(tx: Tx, id: string): Promise<void> {
  await tx.reservation.deleteMany({ where: { id } });
}

/**
 * Two writes that each want a time that the other has touched would wait for each other. So those
 * that touch more than one take turns, once they have their patient's lock.
 */
export async function takeTurn(tx: Tx): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('move a visit'))`;
}

export async function reserveInstead(
  tx: Tx,
  id: string,
  patientId: string,
  place: Placement,
): Promise<void> {
  await takeTurn(tx);
  await release(tx, id);
  await reserve(tx, id, patientId, place);
}
