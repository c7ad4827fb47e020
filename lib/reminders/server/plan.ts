import { isDeepStrictEqual } from "node:util";
import { loadRegimens } from "@/lib/dosing/server/regimens";
import { reviewPatients } from "@/lib/escalation/server/review";
import type { Tx } from "@/lib/platform/db/db";
import { DAY, toIso } from "@/lib/platform/time/zone";
import { doseRemindersOf } from "../dose-reminders";
import { nextRing } from "../next-ring";
import { deleteReminders, readReminders, type ReminderRow, writeReminders } from "./reminder-rows";

export const PLAN_AHEAD = 2 * DAY;

/** A closed dose can open again, by a snooze that syncs late or by a longer window. */
const REMEMBERED_FOR = DAY;

function identify({ patientId, key }: Pick<ReminderRow, "patientId" | "key">): string {
  return `${patientId} ${key}`;
}

/** Plans for several patients in a fixed number of queries. The caller holds their row locks. */
export async function planPatients(tx: Tx, patientIds: string[], now: number): Promise<void> {
  const until = now + PLAN_AHEAD;
  const range = { from: toIso(now).slice(0, 10), to: toIso(until).slice(0, 10) };
  const regimens = await loadRegimens(tx, { patientIds, range });
  const stored = new Map((await readReminders(tx, patientIds)).map((row) => [identify(row), row]));
  const changed: ReminderRow[] = [];

  for (const regimen of regimens) {
    for (const reminder of doseRemindersOf(regimen, now, until)) {
      const wanted = { ...reminder, patientId: regimen.patientId };
      const before = stored.get(identify(wanted));
      stored.delete(identify(wanted));
      const nextRingAt = nextRing(wanted, before, now);
      const row = { ...wanted, nextRingAt, lastRingAt: before?.lastRingAt ?? null };
      if (!isDeepStrictEqual(row, before)) changed.push(row);
    }
  }

  // What has rung is silenced and kept, so that an undo or a switch does not ring it again.
  const forgotten: ReminderRow[] = [];
  for (const row of stored.values()) {
    if (row.lastRingAt === null || row.closesAt < now - REMEMBERED_FOR) forgotten.push(row);
    else if (row.closesAt > now && row.rings.length > 0) {
      changed.push({ ...row, rings: [], nextRingAt: null });
    }
  }

  await deleteReminders(tx, forgotten);
  await writeReminders(tx, changed);
  await tx.$executeRaw`
    INSERT INTO "ReminderPlan" ("patientId", "plannedUntil")
    SELECT unnest(${patientIds}::uuid[]), ${toIso(until)}::timestamptz
    ON CONFLICT ("patientId") DO UPDATE SET "plannedUntil" = excluded."plannedUntil"`;
  await reviewPatients(tx, patientIds, now);
}

/** Brings a patient's planned reminders and alerts in line with their record, in the caller's transaction. */
export function planDoseReminders(tx: Tx, patientId: string, now: number): Promise<void> {
  return planPatients(tx, [patientId], now);
}
