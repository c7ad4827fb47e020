import type { Tx } from "@/lib/platform/db/db";
import { raise, withdraw } from "./desk";
import { closeDesks, openDesks } from "./desks";
import { reviewPatients } from "./review";

/** A side effect, or a reading outside its range. */
export interface Report {
  kind: "sideEffect" | "reading";
  patientId: string;
  reportId: string;
  medicationId?: string | null;
  /** A carer who reports it knows of it already. */
  reporterId: string;
}

/** Alerts the carers, once for each report. Call it after `beginChange`. */
export async function alertReport(
  tx: Tx,
  { kind, patientId, reportId, medicationId = null, reporterId }: Report,
  now: number = Date.now(),
): Promise<void> {
  const [desk] = await openDesks(tx, [patientId], now);
  if (!desk?.carers.some(({ accountId }) => accountId !== reporterId)) return;
  const standing = { reportId, state: { not: "withdrawn" } } as const;
  if (await tx.alert.count({ where: standing })) return;
  const toldIds = desk.carers.map(({ accountId }) => accountId).filter((id) => id === reporterId);
  raise(desk, { kind, reportId, medicationId, toldIds });
  await closeDesks(tx, [desk], now);
  await reviewPatients(tx, [patientId], now);
}

/** For a report that was removed, or no longer holds. Call it after `beginChange`. */
export async function withdrawReport(
  tx: Tx,
  patientId: string,
  reportId: string,
  now: number = Date.now(),
): Promise<void> {
  const [desk] = await openDesks(tx, [patientId], now);
  const alert = desk?.alerts.find((one) => one.reportId === reportId && one.state === "open");
  if (!desk || !alert) return;
  withdraw(desk, alert, "noLongerApplies");
  await closeDesks(tx, [desk], now);
}
