import { db, transaction } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { DAY, toIso } from "@/lib/platform/time/zone";
import { PLAN_AHEAD, planPatients } from "./plan";

/** Small, because these patients can neither write nor ring while they are planned. */
const PLAN_BATCH = 100;
const PRUNE_BATCH = 50_000;
const DELIVERIES_KEPT = 14 * DAY;
const DEAD_ENDPOINTS_KEPT = 180 * DAY;

/** A patient who is locked is being written to, which plans as well, or waits for the next pass. */
function planUnlocked(patientIds: string[], now: number): Promise<number> {
  return transaction(async (tx) => {
    const locked = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM "Patient" WHERE id = ANY(${patientIds}::uuid[]) FOR NO KEY UPDATE SKIP LOCKED`;
    const ids = locked.map(({ id }) => id);
    await planPatients(tx, ids, now);
    return ids.length;
  });
}

/** One record that cannot be planned must not silence the others of its batch. */
async function planBatch(patientIds: string[], now: number): Promise<number> {
  try {
    return await planUnlocked(patientIds, now);
  } catch (error) {
    if (patientIds.length === 1) {
      log.error({ error, patientId: patientIds[0] }, "reminders could not be planned");
      return 0;
    }
    let planned = 0;
    for (const id of patientIds) planned += await planBatch([id], now);
    return planned;
  }
}

/** Plans for every patient whose plan is half used up or missing, and says for how many. */
export async function planAhead(clock: () => number): Promise<number> {
  const stale = await db().$queryRaw<{ id: string }[]>`
    SELECT p.id FROM "Patient" p LEFT JOIN "ReminderPlan" plan ON plan."patientId" = p.id
    WHERE plan."patientId" IS NULL
      OR plan."plannedUntil" < ${toIso(clock() + PLAN_AHEAD / 2)}::timestamptz
    ORDER BY plan."plannedUntil" NULLS FIRST`;
  let planned = 0;
  for (let start = 0; start < stale.length; start += PLAN_BATCH) {
    const ids = stale.slice(start, start + PLAN_BATCH).map(({ id }) => id);
    planned += await planBatch(ids, clock());
  }
  return planned;
}

/** Deletes old deliveries and dead endpoints. Old reminders go when their patient is planned. */
export async function prune(now: number): Promise<number> {
  const deliveries = await db().$executeRaw`
    DELETE FROM "PushDelivery" WHERE id = ANY(ARRAY(
      SELECT id FROM "PushDelivery" WHERE "ringAt" < ${toIso(now - DELIVERIES_KEPT)}::timestamptz
      LIMIT ${PRUNE_BATCH} FOR UPDATE SKIP LOCKED))`;
  const diedAt = { lt: new Date(now - DEAD_ENDPOINTS_KEPT) };
  return deliveries + (await db().deadEndpoint.deleteMany({ where: { diedAt } })).count;
}
