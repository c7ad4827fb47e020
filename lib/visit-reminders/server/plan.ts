import { retire, retract } from "@/lib/notifications/server/notify";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { db, Prisma, type Tx } from "@/lib/platform/db/db";
import { DAY, toIso } from "@/lib/platform/time/zone";
import { visitTopic } from "../topics";
import { DEFAULT_MINUTES } from "../vocabulary";
import { settleFor } from "./notices";

export interface PlannedVisit {
  id: string;
  patientId: string;
  start: number;
  timeZone: string;
  isElsewhere: boolean;
  /** Its specialty and place, a line for each. */
  detail: string | null;
  /** Of a visit elsewhere. Null follows the patient's general choice. */
  reminderMinutes?: readonly number[] | null;
  revision?: number;
  phone?: string | null;
  rings?: boolean;
  /** Where it is booked just now, and not by the patient. */
  bookedById?: string;
}

/** The first ring after `now`. One that had passed when the visit was planned is never made up. */
export function nextRing(start: Prisma.Sql, minutes: Prisma.Sql, now: number): Prisma.Sql {
  return Prisma.sql`(SELECT min(at) FROM (
    SELECT ${start} - before * interval '1 minute' AS at FROM unnest(${minutes}) before
  ) ring WHERE at > ${toIso(now)}::timestamptz)`;
}

/** One statement, since every booking runs it. Gives who booked the visit. */
export async function writePlan(tx: Tx, visit: PlannedVisit, now: number): Promise<string | null> {
  const { id, patientId, isElsewhere, rings = true, bookedById = null } = visit;
  const own = visit.reminderMinutes ?? null;
  const start = Prisma.sql`${toIso(visit.start)}::timestamptz`;
  // A clinic visit's own choice is not part of the visit, and outlasts a move.
  const minutes = Prisma.sql`CASE WHEN old."isElsewhere" THEN excluded.minutes ELSE old.minutes END`;
  const [row] = await tx.$queryRaw<{ bookedById: string | null }[]>`
    INSERT INTO "VisitPlan" AS old (id, "patientId", "isElsewhere", start, "timeZone", revision,
      "sealedDetail", phone, minutes, "isOwnChoice", rings, "nextRingAt", "bookedById", "isNews")
    SELECT ${id}::uuid, ${patientId}::uuid, ${isElsewhere}, ${start}, ${visit.timeZone},
      ${visit.revision ?? 0}, ${sealOptional(visit.detail)}, ${visit.phone ?? null},
      chosen.minutes, ${own !== null}, ${rings},
      CASE WHEN ${rings} THEN ${nextRing(start, Prisma.sql`chosen.minutes`, now)} END,
      ${bookedById}::uuid, ${bookedById !== null && rings}
    FROM (SELECT coalesce(${own}::int[],
      (SELECT minutes FROM "ReminderChoice" WHERE id = ${patientId}::uuid AND NOT "isRemoved"),
      ${DEFAULT_MINUTES}::int[]) AS minutes) chosen
    ON CONFLICT (id) DO UPDATE SET
      start = excluded.start, "timeZone" = excluded."timeZone", revision = excluded.revision,
      "sealedDetail" = excluded."sealedDetail", phone = excluded.phone, rings = excluded.rings,
      minutes = ${minutes},
      "isOwnChoice" = CASE WHEN old."isElsewhere" THEN excluded."isOwnChoice" ELSE old."isOwnChoice" END,
      "isNews" = old."isNews" AND excluded.rings AND old.start = excluded.start,
      "nextRingAt" = CASE
        WHEN NOT excluded.rings THEN NULL
        WHEN old.start = excluded.start AND old."nextRingAt" <= ${toIso(now)}::timestamptz
          THEN old."nextRingAt"
        ELSE ${nextRing(start, minutes, now)} END
    WHERE old."patientId" = excluded."patientId"
    RETURNING "bookedById"`;
  return row?.bookedById ?? null;
}

/** Plans a visit elsewhere, in the transaction that writes it and under its patient's lock. */
export async function planVisit(tx: Tx, visit: PlannedVisit, now: number): Promise<void> {
  const { id, patientId } = visit;
  const where = { id, patientId };
  const before = await tx.visitPlan.findFirst({ where, select: { start: true } });
  await writePlan(tx, visit, now);
  if (!before || before.start.getTime() === visit.start) return;
  await settleFor(tx, visit, await retire(tx, [visitTopic(id)], now), now);
}

/** For a visit elsewhere that is removed. Its reminders are erased, since they hold its details. */
export async function forgetVisit(tx: Tx, id: string, now: number = Date.now()): Promise<void> {
  const plan = await tx.visitPlan.findFirst({ where: { id, isElsewhere: true } });
  if (!plan) return;
  await tx.visitPlan.delete({ where: { id } });
  const reached = await retire(tx, [visitTopic(id)], now);
  await retract(tx, "visitReminder", [visitTopic(id)]);
  await settleFor(tx, plan, reached, now);
}

export async function prunePlans(now: number): Promise<void> {
  await db().visitPlan.deleteMany({ where: { start: { lt: new Date(now - DAY) } } });
}
