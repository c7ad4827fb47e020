import type { Actor } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import type { Collection } from "@/lib/platform/db/collection";
import { db, Prisma, transaction } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { notFound } from "@/lib/platform/http/problem";
import { generalChoice, inOrder } from "../rings";
import { type ReminderChoice, reminderChoiceSchema } from "../schema";
import { nextRing } from "./plan";

const select = { id: true, minutes: true };

/** The general choice first, then those of the visits that are still to come. */
export async function listChoices(
  actor: Actor,
  patientId: string,
  now: number = Date.now(),
): Promise<Page<ReminderChoice>> {
  await authorize(actor, "reminders:read", patientId);
  const general = await db().reminderChoice.findMany({
    where: { id: patientId, isRemoved: false },
    select,
  });
  const own = await db().visitPlan.findMany({
    where: { patientId, isOwnChoice: true, isElsewhere: false, start: { gt: new Date(now) } },
    orderBy: { start: "asc" },
    select,
  });
  const minutes = [...generalChoice(general, patientId)];
  return { items: [{ id: patientId, minutes }, ...own], next: null };
}

/** `id` is a clinic visit's, or the patient's own for all visits. Null goes back to the usual. */
export async function chooseReminders(
  actor: Actor,
  patientId: string,
  id: string,
  wanted: readonly number[] | null,
  now: number = Date.now(),
): Promise<void> {
  await authorize(actor, "appointments:remind", patientId);
  await transaction(async (tx) => {
    const sequence = await beginChange(tx, patientId);
    const isGeneral = id === patientId;
    if (!isGeneral && !(await tx.appointment.count({ where: { id, patientId } }))) {
      throw notFound("appointment");
    }
    const update = { minutes: inOrder(wanted ?? []), isRemoved: wanted === null, sequence };
    await tx.reminderChoice.upsert({ where: { id }, create: { id, patientId, ...update }, update });

    const where = { id: patientId, isRemoved: false };
    const general = generalChoice(await tx.reminderChoice.findMany({ where, select }), patientId);
    const minutes = Prisma.sql`${wanted ?? general}::int[]`;
    await tx.$executeRaw`
      UPDATE "VisitPlan" SET minutes = ${minutes}, "isOwnChoice" = ${!isGeneral && wanted !== null},
        "nextRingAt" = CASE WHEN rings THEN ${nextRing(Prisma.sql`start`, minutes, now)} END
      WHERE "patientId" = ${patientId}::uuid
        AND ${isGeneral ? Prisma.sql`NOT "isOwnChoice"` : Prisma.sql`id = ${id}::uuid`}`;
  });
}

export const reminderChoices: Collection<ReminderChoice> = {
  schema: reminderChoiceSchema,
  permission: "appointments:read",
  async read(tx, since) {
    const rows = await tx.reminderChoice.findMany(since);
    return rows.map(({ id, minutes, isRemoved, sequence }) => {
      return { id, sequence, item: isRemoved ? null : { id, minutes } };
    });
  },
};
