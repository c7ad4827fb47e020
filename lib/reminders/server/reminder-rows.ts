import type { Tx } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import type { DoseReminder } from "../dose-reminders";
import type { RingsSoFar } from "../next-ring";

export interface ReminderRow extends DoseReminder, RingsSoFar {
  patientId: string;
}

export async function readReminders(tx: Tx, patientIds: string[]): Promise<ReminderRow[]> {
  const where = { patientId: { in: patientIds }, kind: "dose" as const };
  const rows = await tx.reminder.findMany({ where, omit: { kind: true } });
  return rows.map((row) => ({
    ...row,
    dueAt: row.dueAt.getTime(),
    opensAt: row.opensAt.getTime(),
    closesAt: row.closesAt.getTime(),
    rings: row.rings.map((ring) => ring.getTime()),
    nextRingAt: row.nextRingAt?.getTime() ?? null,
    lastRingAt: row.lastRingAt?.getTime() ?? null,
    // A constraint keeps these three filled for a dose.
    medicationId: String(row.medicationId),
    quantity: Number(row.quantity),
    snoozesLeft: Number(row.snoozesLeft),
  }));
}

function toColumns({ lastRingAt: _, ...row }: ReminderRow): object {
  return {
    ...row,
    kind: "dose",
    dueAt: toIso(row.dueAt),
    opensAt: toIso(row.opensAt),
    closesAt: toIso(row.closesAt),
    rings: row.rings.map(toIso),
    nextRingAt: row.nextRingAt === null ? null : toIso(row.nextRingAt),
  };
}

/** Only ringing sets `lastRingAt`. */
export async function writeReminders(tx: Tx, rows: ReminderRow[]): Promise<void> {
  if (rows.length === 0) return;
  const json = JSON.stringify(rows.map(toColumns));
  await tx.$executeRaw`
    INSERT INTO "Reminder" SELECT * FROM json_populate_recordset(NULL::"Reminder", ${json}::json)
    ON CONFLICT ("patientId", kind, key) DO UPDATE SET
      "dueAt" = excluded."dueAt", "wallTime" = excluded."wallTime",
      "opensAt" = excluded."opensAt", "closesAt" = excluded."closesAt",
      rings = excluded.rings, "nextRingAt" = excluded."nextRingAt",
      quantity = excluded.quantity, "snoozesLeft" = excluded."snoozesLeft"`;
}

export async function deleteReminders(tx: Tx, rows: ReminderRow[]): Promise<void> {
  if (rows.length === 0) return;
  const patientIds = rows.map((row) => row.patientId);
  const keys = rows.map((row) => row.key);
  await tx.$executeRaw`
    DELETE FROM "Reminder" r USING unnest(${patientIds}::uuid[], ${keys}::text[]) old (patient, key)
    WHERE r."patientId" = old.patient AND r.kind = 'dose' AND r.key = old.key`;
}
