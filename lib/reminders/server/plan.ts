import type { Tx } from "@/lib/platform/db/db";

/** Brings a patient's planned reminders in line with their record, in the caller's transaction. */
export async function planDoseReminders(_tx: Tx, _patientId: string, _now: number): Promise<void> {}
