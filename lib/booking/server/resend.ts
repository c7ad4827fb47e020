import { readSetup } from "@/lib/clinic/server/setup";
import { db, transaction } from "@/lib/platform/db/db";
import { OPEN_STATUSES } from "../vocabulary";
import { detailsKeyOf } from "./rows";
import { lockVisit, writeVisit } from "./write";

function resend(id: string, now: number): Promise<void> {
  return transaction(async (tx) => {
    const locked = await lockVisit(tx, id);
    const detailsKey = detailsKeyOf(locked.setup, locked.visit);
    if (await tx.appointment.count({ where: { id, detailsKey } })) return;
    const revision = locked.visit.revision + 1;
    await writeVisit(tx, { actor: null, isClinic: true, now }, locked, "resent", { revision });
  });
}

/** Sends devices and calendars the coming visits whose address, names or notes have changed. */
export async function resendChangedVisits(now: number): Promise<void> {
  const coming = { start: { gt: new Date(now) }, status: { in: [...OPEN_STATUSES] } };
  const groups = await db().appointment.groupBy({
    by: ["serviceId", "practitionerId", "siteId", "roomId", "detailsKey"],
    where: coming,
  });
  if (groups.length === 0) return;
  const setup = await readSetup(db());
  for (const group of groups.filter((each) => each.detailsKey !== detailsKeyOf(setup, each))) {
    const where = { ...coming, ...group };
    for (const { id } of await db().appointment.findMany({ where, select: { id: true } })) {
      await resend(id, now);
    }
  }
}
