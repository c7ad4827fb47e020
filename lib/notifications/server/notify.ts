import { v7 as newId } from "uuid";
import { toDateColumn } from "@/lib/platform/db/dates";
import type { Prisma, Tx } from "@/lib/platform/db/db";
import { KINDS } from "../kinds";
import type { NoticeKind } from "../vocabulary";
import { type Circle, readCircles } from "./circles";

/**
 * "owners" are the patient and their guardians, and "reminded" those whom doses ring for: the
 * patient, or a dependant's guardians. A list holds account ids.
 */
export type Audience =
  "patient" | "owners" | "reminded" | "primary" | "carers" | "everyone" | string[];

export interface Notice {
  kind: NoticeKind;
  /** Names the cause among its kind. Whoever has had this kind and key is not told again. */
  key: string;
  to: Audience;
  /** Only the patient and their carers can be told, and only for as long as they are that. */
  patientId?: string;
  /** An account that is left out, such as the one that caused it. */
  except?: string;
  /** It takes the place of each reader's earlier notice of this topic, on the phone too. */
  topic?: string;
  medicationId?: string;
  subjectId?: string;
  /** The account that the words call `person`. */
  personId?: string;
  count?: number;
  date?: string;
  wallTime?: string;
  approved?: boolean;
}

function readersOf({ kind, to }: Notice, circle: Circle | undefined): string[] {
  if (!circle) return Array.isArray(to) ? to : [];
  const { choice } = KINDS[kind];
  const idsOf = (carers: Circle["carers"]): string[] =>
    carers.filter(({ choices }) => !choice || choices[choice]).map((carer) => carer.accountId);
  const patient = circle.accountId ? [circle.accountId] : [];
  const everyone = [...patient, ...idsOf(circle.carers)];
  if (Array.isArray(to)) return everyone.filter((id) => to.includes(id));
  const guardians = circle.carers.filter(({ role }) => role === "guardian");
  return {
    patient,
    owners: [...patient, ...idsOf(guardians)],
    reminded: circle.accountId ? patient : idsOf(guardians),
    primary: idsOf(circle.carers.slice(0, 1)),
    carers: idsOf(circle.carers),
    everyone,
  }[to];
}

/** They stay in the inbox, as read, and are no longer sent. Among new ones the last id holds. */
async function replaceEarlier(tx: Tx, newIds: string[], at: Date): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Notification" old
    SET "replacedAt" = ${at}, "readAt" = coalesce(old."readAt", ${at}), "pushAt" = NULL, "mailAt" = NULL
    FROM "Notification" fresh
    WHERE fresh.id = ANY(${newIds}::uuid[])
      AND (old.id <> ALL(${newIds}::uuid[]) OR old.id < fresh.id)
      AND old.topic = fresh.topic AND old."accountId" = fresh."accountId"
      AND old."replacedAt" IS NULL`;
}

/** Puts notices into inboxes, in the transaction of their cause. They are sent if it commits. */
export async function notify(
  tx: Tx,
  oneOrMany: Notice | Notice[],
  now: number = Date.now(),
): Promise<void> {
  const notices = [oneOrMany].flat();
  if (notices.length === 0) return;
  const circles = await readCircles(tx, [...new Set(notices.flatMap((n) => n.patientId ?? []))]);
  const at = new Date(now);
  const data = notices.flatMap((notice): Prisma.NotificationCreateManyInput[] => {
    const { to: _, except, date, ...columns } = notice;
    const row = { ...columns, date: toDateColumn(date ?? null), createdAt: at, pushAt: at };
    const readers = readersOf(notice, circles.get(notice.patientId ?? ""));
    return readers
      .filter((id) => id !== except)
      .map((id) => ({ ...row, id: newId(), accountId: id }));
  });
  if (data.length === 0) return;
  await tx.notification.createMany({ data, skipDuplicates: true });
  const replacing = data.filter((row) => row.topic).map((row) => row.id);
  if (replacing.length > 0) await replaceEarlier(tx, replacing, at);
}

/** Takes back notices that have turned out untrue. A push that has left cannot be called back. */
export async function retract(tx: Tx, kind: NoticeKind, topics: string[]): Promise<void> {
  if (topics.length > 0)
    await tx.notification.deleteMany({ where: { kind, topic: { in: topics } } });
}

/** Erases what a former carer was told of a patient, and with it the pushes that still wait. */
export async function forgetNotices(tx: Tx, accountId: string, patientId: string): Promise<void> {
  await tx.notification.deleteMany({ where: { accountId, patientId } });
}
