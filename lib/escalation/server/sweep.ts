import { db, transaction } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { toIso } from "@/lib/platform/time/zone";
import { reviewPatients } from "./review";

/** Small, because these patients can neither write nor ring while they are looked at. */
const BATCH = 50;

/** A patient who is locked is being looked at by someone else, or waits for the next sweep. */
function reviewUnlocked(patientIds: string[], now: number): Promise<void> {
  return transaction(async (tx) => {
    const locked = await tx.$queryRaw<{ id: string }[]>`
      SELECT p.id FROM "Patient" p JOIN "Watch" w ON w."patientId" = p.id
      WHERE p.id = ANY(${patientIds}::uuid[]) AND w."checkAt" <= ${toIso(now)}::timestamptz
      FOR NO KEY UPDATE OF p SKIP LOCKED`;
    const ids = locked.map(({ id }) => id);
    if (ids.length > 0) await reviewPatients(tx, ids, now);
  });
}

/** One record that cannot be looked at must not silence the others of its batch. */
async function reviewBatch(patientIds: string[], now: number): Promise<void> {
  try {
    await reviewUnlocked(patientIds, now);
  } catch (error) {
    if (patientIds.length > 1) for (const id of patientIds) await reviewBatch([id], now);
    else log.error({ error, patientId: patientIds[0] }, "alerts could not be raised");
  }
}

/** Looks at each patient whose moment has come. */
export async function escalate(now: number): Promise<void> {
  const due = await db().$queryRaw<{ id: string }[]>`
    SELECT "patientId" AS id FROM "Watch" WHERE "checkAt" <= ${toIso(now)}::timestamptz
    ORDER BY "checkAt"`;
  for (let start = 0; start < due.length; start += BATCH) {
    const ids = due.slice(start, start + BATCH).map(({ id }) => id);
    await reviewBatch(ids, now);
  }
}

/** Begins to watch those who have gained a carer with no write to their record since. */
export async function watchNewCircles(now: number): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "Watch" ("patientId", "checkAt")
    SELECT DISTINCT "patientId", ${toIso(now)}::timestamptz FROM "CareLink" l
    WHERE state = 'active' AND NOT EXISTS (SELECT FROM "Watch" WHERE "patientId" = l."patientId")
    ON CONFLICT DO NOTHING`;
}

export async function nextCheckAt(): Promise<number> {
  const { _min } = await db().watch.aggregate({ _min: { checkAt: true } });
  return _min.checkAt?.getTime() ?? Infinity;
}
