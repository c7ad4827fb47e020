import { byDueTime, type Dose, listDoses, mayRing } from "@/lib/dosing/doses";
import { loadRegimens, type StoredRegimen } from "@/lib/dosing/server/regimens";
import { localDateAt } from "@/lib/dosing/zones";
import { retract } from "@/lib/notifications/server/notify";
import type { Tx } from "@/lib/platform/db/db";
import { DAY, toIso } from "@/lib/platform/time/zone";
import { comingMoments } from "../concerns";
import type { Desk } from "./desk";
import { closeDesks, openDesks } from "./desks";
import { reviewDoseAlerts } from "./dose-alerts";
import { noticeDoses, notMissedTopics, wantingDue } from "./dose-notices";
import { alertMoments, handOn, lapseOld } from "./hand-on";
import { reviewMisses } from "./misses";

/** The longest wait, a day of downtime and an alert's life. */
const LOOK_BACK = 4 * DAY;
const LOOK_AHEAD = DAY;

/** Only a dose that rings can go unanswered. Suspended doses are not listed at all. */
function watchedDoses(regimens: StoredRegimen[], { zones, now }: Desk): Dose[] {
  const from = localDateAt(zones, now - LOOK_BACK);
  const range = { from, to: localDateAt(zones, now + LOOK_AHEAD) };
  return regimens
    .filter((regimen) => regimen.remindersOn)
    .flatMap((regimen) =>
      listDoses(regimen, range).filter((dose) => dose.answer || mayRing(dose, regimen.createdAt)),
    )
    .sort(byDueTime);
}

function nextCheck(desk: Desk, doses: Dose[]): number {
  const { now, waitMinutes } = desk;
  const dueTimes = wantingDue(desk).length > 0 ? doses.map((dose) => dose.dueAt) : [];
  return Math.min(
    now + LOOK_AHEAD / 2,
    ...comingMoments(doses, waitMinutes, now),
    ...dueTimes.filter((dueAt) => dueAt > now),
    ...alertMoments(desk),
  );
}

function hasAnyoneToTell({ carers, contact }: Desk): boolean {
  return carers.length > 0 || contact !== null;
}

async function watchedAmong(tx: Tx, patientIds: string[]): Promise<string[]> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM unnest(${patientIds}::uuid[]) p (id)
    WHERE EXISTS (SELECT FROM "Watch" WHERE "patientId" = p.id)
      OR EXISTS (SELECT FROM "CareLink" WHERE "patientId" = p.id AND state = 'active')
      OR EXISTS (SELECT FROM "EmergencyContact" WHERE "patientId" = p.id AND phone IS NOT NULL)`;
  return rows.map(({ id }) => id);
}

async function storeChecks(tx: Tx, watched: string[], checks: Map<string, string>): Promise<void> {
  const over = watched.filter((id) => !checks.has(id));
  if (over.length > 0) await tx.watch.deleteMany({ where: { patientId: { in: over } } });
  await tx.$executeRaw`
    INSERT INTO "Watch" ("patientId", "checkAt")
    SELECT * FROM unnest(${[...checks.keys()]}::uuid[], ${[...checks.values()]}::timestamptz[])
    ON CONFLICT ("patientId") DO UPDATE SET "checkAt" = excluded."checkAt"`;
}

/**
 * Brings these patients' alerts in line with their records, and notes when to look again. It runs
 * with every write and at each noted moment. The caller holds their row locks, so nothing is
 * raised twice.
 */
export async function reviewPatients(tx: Tx, candidates: string[], now: number): Promise<void> {
  const patientIds = await watchedAmong(tx, candidates);
  if (patientIds.length === 0) return;
  const range = { from: toIso(now - LOOK_BACK).slice(0, 10), to: toIso(now).slice(0, 10) };
  const regimens = await loadRegimens(tx, { patientIds, range });
  const desks = await openDesks(tx, patientIds, now);
  const checks = new Map<string, string>();
  const untrue: string[] = [];

  for (const desk of desks) {
    const own = regimens.filter(({ patientId }) => patientId === desk.patientId);
    const doses = watchedDoses(own, desk);
    lapseOld(desk);
    reviewDoseAlerts(desk, doses);
    reviewMisses(desk, doses);
    handOn(desk);
    noticeDoses(desk, doses);
    untrue.push(...notMissedTopics(desk, doses));
    const goesOn = hasAnyoneToTell(desk) || alertMoments(desk).length > 0;
    if (goesOn) checks.set(desk.patientId, toIso(nextCheck(desk, doses)));
  }

  await closeDesks(tx, desks, now);
  await retract(tx, "doseMissed", untrue);
  await storeChecks(tx, patientIds, checks);
}
