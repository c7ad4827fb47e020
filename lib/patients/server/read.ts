import { SUSPENSIONS, toSuspensions, toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { zoneAt } from "@/lib/dosing/zones";
import { fromDateColumn } from "@/lib/platform/db/dates";
import type { Tx } from "@/lib/platform/db/db";
import { notFound } from "@/lib/platform/http/problem";
import type { Patient } from "../schema";

/** The caller has authorized. */
export async function readPatient(tx: Tx, patientId: string): Promise<Patient> {
  const row = await tx.patient.findUnique({
    where: { id: patientId },
    include: { zones: ZONES, suspensions: SUSPENSIONS },
    omit: { accountId: true, sequence: true, createdAt: true },
  });
  if (!row) throw notFound("patient");
  const zones = row.zones.map(toZoneVersion);
  const birthDate = fromDateColumn(row.birthDate);
  const suspensions = toSuspensions(row.suspensions);
  return { ...row, zones, suspensions, birthDate, timeZone: zoneAt(zones, Infinity) };
}
