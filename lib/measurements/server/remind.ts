import type { ZoneVersion } from "@/lib/dosing/schema";
import { SUSPENSIONS, toSuspensions, toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { suspensionsDuring } from "@/lib/dosing/suspension";
import { wallAt } from "@/lib/dosing/when";
import { localDateAt } from "@/lib/dosing/zones";
import { type Notice, notify } from "@/lib/notifications/server/notify";
import { db, type Prisma, transaction, type Tx } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { EARLY, LATE, momentsOn, nextMoment, readingFor } from "../times";
import { readZones, toPlan } from "./rows";

const PATIENTS_AT_ONCE = 200;

type PlanRow = Prisma.MeasurementPlanGetPayload<object>;

async function setNextRings(
  tx: Tx,
  plans: (PlanRow & { zones: ZoneVersion[] })[],
  now: number,
): Promise<void> {
  const rows = plans.map((row) => {
    const next = nextMoment(toPlan(row), row.zones, now);
    return { patient: row.patientId, type: row.type, next: next && toIso(next) };
  });
  await tx.$executeRaw`
    UPDATE "MeasurementPlan" p SET "nextRingAt" = r.next
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS r(patient uuid, type "MeasurementType", next timestamptz)
    WHERE p."patientId" = r.patient AND p.type = r.type`;
}

/** After a change of a plan or of the zone, under the patient's lock. What is due stays due. */
export async function planMeasuring(tx: Tx, patientId: string, now: number): Promise<void> {
  const rows = await tx.measurementPlan.findMany({ where: { patientId } });
  const waiting = rows.filter(({ nextRingAt }) => !nextRingAt || nextRingAt.getTime() > now);
  if (waiting.length === 0) return;
  const zones = await readZones(tx, patientId);
  const plans = waiting.map((row) => ({ ...row, zones }));
  await setNextRings(tx, plans, now);
}

/** Rings for some patients whose records nobody is writing to, and says for how many. */
async function ringSome(tx: Tx, now: number): Promise<number> {
  const locked = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Patient" WHERE id IN (
      SELECT "patientId" FROM "MeasurementPlan" WHERE "nextRingAt" <= ${toIso(now)}::timestamptz)
    LIMIT ${PATIENTS_AT_ONCE} FOR NO KEY UPDATE SKIP LOCKED`;
  const isRecent = { removed: false, at: { gte: new Date(now - LATE - EARLY) } };
  const patients = await tx.patient.findMany({
    where: { id: { in: locked.map(({ id }) => id) } },
    select: {
      zones: ZONES,
      suspensions: SUSPENSIONS,
      measurementPlans: { where: { nextRingAt: { lte: new Date(now) } } },
      measurements: { where: isRecent, select: { type: true, at: true } },
    },
  });
  const due = patients.flatMap(({ measurementPlans, zones, ...patient }) =>
    measurementPlans.map((row) => ({ ...row, patient, zones: zones.map(toZoneVersion) })),
  );

  const notices = due.flatMap(({ patient, zones, ...row }): Notice[] => {
    const { patientId, type } = row;
    // After downtime, only the latest of the times that have passed is of use.
    const dates = new Set([now - LATE, now].map((instant) => localDateAt(zones, instant)));
    const moments = [...dates].flatMap((date) => momentsOn(toPlan(row), zones, date));
    const at = moments.findLast((each) => each <= now && each >= Number(row.nextRingAt));
    if (at === undefined || at + LATE <= now) return [];
    if (suspensionsDuring(toSuspensions(patient.suspensions), at).length > 0) return [];
    const own = patient.measurements.filter((reading) => reading.type === type);
    const readings = own.map((reading) => ({ at: reading.at.toISOString() }));
    if (readingFor(at, moments, readings)) return [];
    // Types that are due together share a key, and so make one notice.
    const about = { patientId, key: `${patientId} ${at}`, topic: `measure-${patientId}` };
    const wallTime = wallAt(zones, at).time;
    const expiresAt = new Date(at + LATE);
    return [{ kind: "measurementDue", to: "reminded", ...about, wallTime, expiresAt }];
  });
  await notify(tx, notices, now);
  await setNextRings(tx, due, now);
  return locked.length;
}

export async function remindToMeasure(now: number): Promise<void> {
  const where = { nextRingAt: { lte: new Date(now) } };
  let isMore = (await db().measurementPlan.findFirst({ where, select: { type: true } })) !== null;
  while (isMore) isMore = (await transaction((tx) => ringSome(tx, now))) === PATIENTS_AT_ONCE;
}
