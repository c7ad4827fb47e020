import type { Rules } from "@/lib/clinic/schema";
import { readSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeWithClinic } from "@/lib/platform/access/authorize";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { toIso } from "@/lib/platform/time/zone";
import { blockOf } from "../rules";
import type { Standing } from "../schema";

export async function readStanding(
  tx: Tx,
  patientId: string,
  rules: Rules,
  now: number,
): Promise<Standing> {
  const rows = await tx.$queryRaw<{ start: Date; isNoShow: boolean }[]>`
    SELECT a.start, a.status = 'noShow' AS "isNoShow"
    FROM "Appointment" a LEFT JOIN "NoShowPardon" p USING ("patientId")
    WHERE a."patientId" = ${patientId}::uuid AND (
      (a.status = 'noShow' AND (p.at IS NULL OR a."endedAt" > p.at))
      OR (a.status IN ('requested', 'booked') AND a.start > ${new Date(now)}))
    ORDER BY a.start`;
  const missed = rows.filter((row) => row.isNoShow).map((row) => row.start.getTime());
  const { blockedUntil, noShows } = blockOf(missed, rules, now);
  return {
    blockedUntil: blockedUntil === null ? null : toIso(blockedUntil),
    noShows: noShows.map(toIso),
    openBookings: rows.length - missed.length,
  };
}

/** The rules that hold for online booking only. The caller holds the patient's lock. */
export async function requireStanding(
  tx: Tx,
  patientId: string,
  rules: Rules,
  now: number,
): Promise<void> {
  const { blockedUntil, noShows, openBookings } = await readStanding(tx, patientId, rules, now);
  if (blockedUntil) {
    const cause = `After ${noShows.length} missed visits, online booking is closed`;
    const detail = `${cause} until ${blockedUntil}. Reception can still book, or open it again.`;
    throw new Problem(409, "bookingBlocked", detail, { blockedUntil, noShows });
  }
  const { maxOpenBookings } = rules;
  if (maxOpenBookings !== null && openBookings >= maxOpenBookings) {
    const detail = `A patient can hold ${maxOpenBookings} open bookings at most.`;
    throw new Problem(409, "tooManyBookings", detail, { maxOpenBookings });
  }
}

export async function getStanding(actor: Actor, patientId: string): Promise<Standing> {
  await authorizeWithClinic(actor, "appointments:read", patientId);
  return readStanding(db(), patientId, (await readSetup(db())).rules, Date.now());
}

/** Opens online booking again. The no-shows stay on record, and count towards no later block. */
export async function liftBlock(actor: Actor, patientId: string): Promise<void> {
  await authorizeWithClinic(actor, "appointments:pardon", patientId);
  const at = new Date();
  await transaction((tx) =>
    tx.noShowPardon.upsert({ where: { patientId }, create: { patientId, at }, update: { at } }),
  );
}
