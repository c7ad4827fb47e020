import { type Notice, notify } from "@/lib/notifications/server/notify";
import { unsealOptional } from "@/lib/platform/crypto/seal";
import { db, Prisma, transaction, type Tx } from "@/lib/platform/db/db";
import { groupBy } from "@/lib/platform/lists/group";
import { instantToWall, toIso } from "@/lib/platform/time/zone";
import { visitTopic } from "../topics";
import type { VisitFacts } from "./notices";
import { nextRing } from "./plan";

/** Small, because these patients' doses wait while their records are locked. */
const BATCH = 100;

type Plan = Prisma.VisitPlanGetPayload<object>;

function factsOf(plan: Plan): VisitFacts {
  const { id, patientId, start, revision, phone } = plan;
  const { date, time: wallTime } = instantToWall(start.getTime(), plan.timeZone);
  return {
    ...{ patientId, subjectId: id, topic: visitTopic(id), revision },
    ...{ date, wallTime, eventAt: start, expiresAt: start },
    detail: unsealOptional(plan.sealedDetail),
    letter: plan.isElsewhere ? undefined : { phone },
  };
}

/** However many rings have gone by, a visit rings once. */
function reminderOf(plan: Plan): Notice {
  const key = `${plan.id} ${plan.start.getTime()} ${plan.nextRingAt?.getTime()}`;
  return { kind: "visitReminder", key, to: "reminded", ...factsOf(plan) };
}

/** Visits that one person has booked together, such as a series, make one notice. */
function newsOf(plans: Plan[]): Notice[] {
  const groups = groupBy(plans, ({ patientId, bookedById }) => `${patientId} ${bookedById}`);
  return [...groups.values()].map((group) => {
    const first = group[0]!;
    const readers = { to: "owners", except: first.bookedById ?? undefined } as const;
    const about = { ...factsOf(first), count: group.length };
    return { kind: "visitBooked", key: first.id, ...readers, ...about };
  });
}

/** Takes the lock that every write to a record takes, so nothing rings in the middle of a move. */
async function ringBatch(tx: Tx, isDue: Prisma.Sql, now: number): Promise<number> {
  const locked = await tx.$queryRaw<{ id: string }[]>`
    SELECT p.id FROM "VisitPlan" JOIN "Patient" p ON p.id = "patientId" WHERE ${isDue}
    LIMIT ${BATCH} FOR NO KEY UPDATE OF p SKIP LOCKED`;
  const due = await tx.$queryRaw<Plan[]>`
    SELECT * FROM "VisitPlan"
    WHERE "patientId" = ANY(${locked.map(({ id }) => id)}::uuid[]) AND ${isDue} ORDER BY start`;
  await tx.$executeRaw`
    UPDATE "VisitPlan" SET "isNews" = false,
      "nextRingAt" = ${nextRing(Prisma.sql`start`, Prisma.sql`minutes`, now)}
    WHERE id = ANY(${due.map(({ id }) => id)}::uuid[])`;

  const coming = due.filter(({ start }) => start.getTime() > now);
  const ringing = coming.filter(({ nextRingAt }) => nextRingAt && nextRingAt.getTime() <= now);
  const news = newsOf(coming.filter(({ isNews }) => isNews));
  await notify(tx, [...news, ...ringing.map(reminderOf)], now);
  return locked.length;
}

/** Turns due visit reminders, and the news of bookings made by others, into notices. */
export async function ringVisits(now: number): Promise<void> {
  const isDue = Prisma.sql`("isNews" OR "nextRingAt" <= ${toIso(now)}::timestamptz)`;
  const found = await db().$queryRaw<unknown[]>`SELECT 1 FROM "VisitPlan" WHERE ${isDue} LIMIT 1`;
  for (let hasMore = found.length > 0; hasMore;) {
    hasMore = (await transaction((tx) => ringBatch(tx, isDue, now))) === BATCH;
  }
}
