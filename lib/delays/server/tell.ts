import type { Appointment } from "@/lib/booking/schema";
import { toAppointment } from "@/lib/booking/server/rows";
import { lockVisit } from "@/lib/booking/server/write";
import { readSetup } from "@/lib/clinic/server/setup";
import { notify } from "@/lib/notifications/server/notify";
import { beginChange } from "@/lib/platform/db/changes";
import type { Collection } from "@/lib/platform/db/collection";
import { db, transaction } from "@/lib/platform/db/db";
import { groupBy } from "@/lib/platform/lists/group";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { aboutVisit } from "@/lib/visit-reminders/server/notices";
import { delayTopic } from "@/lib/visit-reminders/topics";
import { delaysOf, delayToTell } from "../delay";
import { type VisitDelay, visitDelaySchema } from "../schema";
import { DELAY_HOURS } from "../vocabulary";

const LOOK_BACK = 8 * HOUR;

function toldOf(delay: VisitDelay | null, { revision }: { revision: number }): number {
  return delay?.revision === revision ? delay.minutes : 0;
}

/** It reads again under the lock, since the visit may have moved, or another worker have told them. */
function tell(seen: Appointment, told: number, minutes: number, now: number): Promise<void> {
  const { id, patientId, revision } = seen;
  return transaction(async (tx) => {
    const { visit } = await lockVisit(tx, id);
    const stored = await tx.visitDelay.findUnique({ where: { id } });
    const isAsSeen = visit.revision === revision && visit.status === seen.status;
    if (!isAsSeen || toldOf(stored, visit) !== told) return;

    const update = { revision, minutes, sequence: await beginChange(tx, patientId) };
    await tx.visitDelay.upsert({ where: { id }, create: { id, patientId, ...update }, update });
    // Someone who came with no appointment was promised no time.
    if (visit.source === "walkIn") return;
    const kind = minutes > 0 ? "visitLate" : "visitOnTime";
    const expiresAt = new Date(Math.max(now, Date.parse(visit.end)) + (minutes + 5) * MINUTE);
    const about = { ...aboutVisit(visit), topic: delayTopic(id), count: minutes, expiresAt };
    await notify(tx, { kind, key: `${id} ${update.sequence}`, to: "reminded", ...about }, now);
  });
}

/** Tells each patient whose delay has reached the clinic's rule, or has really changed. */
export async function tellDelays(now: number, practitionerId?: string): Promise<void> {
  const start = { gte: new Date(now - LOOK_BACK), lte: new Date(now + DELAY_HOURS * HOUR) };
  const rows = await db().appointment.findMany({
    where: {
      practitionerId,
      start,
      status: { in: ["booked", "arrived", "inConsultation", "done"] },
    },
    include: { delay: true },
  });
  if (rows.length === 0) return;
  const setup = await readSetup(db());
  const stated = await db().statedDelay.findMany({ where: { until: { gt: new Date(now) } } });
  const told = new Map(rows.map((row) => [row.id, toldOf(row.delay, row)]));
  const all = rows.map(({ delay: _, ...row }) => toAppointment(setup, row));

  for (const [id, visits] of groupBy(all, (visit) => visit.practitionerId)) {
    const statedMinutes = stated.find((each) => each.practitionerId === id)?.minutes;
    const delays = delaysOf(visits, now, statedMinutes, told);
    for (const visit of visits) {
      const [before = 0, minutes] = [told.get(visit.id), delays.get(visit.id)];
      const news =
        minutes === undefined ? null : delayToTell(before, minutes, setup.rules.lateMinutes);
      if (news !== null) await tell(visit, before, news, now);
    }
  }
}

export const visitDelays: Collection<VisitDelay> = {
  schema: visitDelaySchema,
  permission: "appointments:read",
  async read(tx, since) {
    const rows = await tx.visitDelay.findMany(since);
    return rows.map(({ id, revision, minutes, sequence }) => {
      return { id, sequence, item: { id, revision, minutes } };
    });
  },
};
