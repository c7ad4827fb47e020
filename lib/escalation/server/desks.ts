import { toZoneVersion, ZONES } from "@/lib/dosing/server/rows";
import { readCircles } from "@/lib/notifications/server/circles";
import { notify } from "@/lib/notifications/server/notify";
import { beginChange } from "@/lib/platform/db/changes";
import type { Tx } from "@/lib/platform/db/db";
import { DAY } from "@/lib/platform/time/zone";
import { type Desk, UNSTORED } from "./desk";
import { REACH } from "./reach";
import type { AlertRow } from "./rows";

/** An alert that nobody has ended by then lapses. */
export const ALERT_LIFE = 2 * DAY;
/** After downtime, what is older than this raises nothing. */
const LONGEST_OWED = DAY;

/** Reads in a fixed number of queries. The caller holds the patients' row locks. */
export async function openDesks(tx: Tx, patientIds: string[], now: number): Promise<Desk[]> {
  const isRecent = { raisedAt: { gt: new Date(now - ALERT_LIFE - LONGEST_OWED) } };
  const circles = await readCircles(tx, patientIds);
  const patients = await tx.patient.findMany({
    where: { id: { in: patientIds } },
    select: {
      id: true,
      escalateAfterMinutes: true,
      zones: ZONES,
      watch: true,
      emergencyContact: { select: { phone: true, email: true } },
      alerts: { where: { OR: [{ state: "open" }, isRecent] }, orderBy: { raisedAt: "asc" } },
    },
  });
  return patients.map(({ id, watch, emergencyContact, ...patient }) => ({
    patientId: id,
    // A clock that runs a little behind another's must not take back what that one raised.
    now: Math.max(now, patient.alerts.at(-1)?.raisedAt.getTime() ?? now),
    owedSince: Math.max(now - LONGEST_OWED, Math.min(now, watch?.checkAt.getTime() ?? now)),
    waitMinutes: patient.escalateAfterMinutes,
    zones: patient.zones.map(toZoneVersion),
    carers: circles.get(id)?.carers ?? [],
    contact: emergencyContact?.phone ? emergencyContact : null,
    alerts: patient.alerts,
    changed: new Set(),
    notices: [],
  }));
}

function owesMail(alert: AlertRow, isNew: boolean): boolean {
  if (alert.contactId) return false;
  if (isNew) return alert.contactReach === "sending";
  return alert.state === "withdrawn" && alert.contactReach === "mailed";
}

async function insertAlerts(tx: Tx, data: AlertRow[]): Promise<void> {
  if (data.length === 0) return;
  await tx.alert.createMany({ data });
  await tx.$executeRaw`
    UPDATE "Alert" a SET reach = ${REACH}
    WHERE id = ANY(${data.map(({ id }) => id)}::uuid[]) AND "dueAt" IS NOT NULL`;
}

/** Stores what was done at these desks, and sends what was said. */
export async function closeDesks(tx: Tx, desks: Desk[], now: number): Promise<void> {
  const raised: AlertRow[] = [];
  const mails: { alertId: string; sendAt: Date }[] = [];
  for (const { patientId, changed } of desks) {
    let sequence = changed.size > 0 ? await beginChange(tx, patientId, changed.size) : 0;
    for (const alert of changed) {
      const isNew = alert.sequence === UNSTORED;
      const data = { ...alert, sequence: sequence++ };
      if (isNew) raised.push(data);
      else await tx.alert.update({ where: { id: alert.id }, data, select: { id: true } });
      if (owesMail(alert, isNew)) mails.push({ alertId: alert.id, sendAt: new Date(now) });
    }
  }
  await insertAlerts(tx, raised);
  if (mails.length > 0) await tx.contactMail.createMany({ data: mails, skipDuplicates: true });
  const notices = desks.flatMap((desk) => desk.notices);
  await notify(tx, notices, now);
}
