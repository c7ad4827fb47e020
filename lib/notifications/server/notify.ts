import { v7 as newId } from "uuid";
import { sealOptional } from "@/lib/platform/crypto/seal";
import { toDateColumn } from "@/lib/platform/db/dates";
import { Prisma, type Tx } from "@/lib/platform/db/db";
import { KINDS } from "../kinds";
import type { NoticeKind } from "../vocabulary";
import { type Circle, readCircles } from "./circles";
import { postLetters } from "./post";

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
  /** An account that is told besides, if it is a carer's. */
  also?: string | null;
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
  /** The date and time that a move has replaced, as 2027-05-10 08:00. */
  formerly?: string;
  /** One line for each part. A push holds it only where the patient allows details. */
  detail?: string | null;
  /** The clinic's reason, which is read in the inbox only. */
  remark?: string | null;
  /** When the visit begins. Quiet hours never hold a notice until just before that. */
  eventAt?: Date;
  revision?: number;
  /** It is in the inbox at once, and is pushed or mailed no sooner than this. */
  pushAt?: Date;
  /** In place of its kind's life. */
  expiresAt?: Date;
  /** Mails a registered patient who has neither an account nor a guardian. */
  letter?: { phone: string | null };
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

function isOffline(circle: Circle | undefined): boolean {
  return circle?.accountId === null && !circle.carers.some(({ role }) => role === "guardian");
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
    const { to: _, letter: __, also, except, date, detail, remark, ...columns } = notice;
    const sealed = { sealedDetail: sealOptional(detail), sealedRemark: sealOptional(remark) };
    const row = {
      ...columns,
      ...sealed,
      date: toDateColumn(date ?? null),
      createdAt: at,
      pushAt: notice.pushAt ?? at,
    };
    const circle = circles.get(notice.patientId ?? "");
    const besides = also && circle ? readersOf({ ...notice, to: [also] }, circle) : [];
    return [...new Set([...readersOf(notice, circle), ...besides])]
      .filter((id) => id !== except)
      .map((id) => ({ ...row, id: newId(), accountId: id }));
  });
  const posted = notices.filter((n) => n.letter && isOffline(circles.get(n.patientId ?? "")));
  await postLetters(tx, posted, now);
  if (data.length === 0) return;
  await tx.notification.createMany({ data, skipDuplicates: true });
  const replacing = data.filter((row) => row.topic).map((row) => row.id);
  if (replacing.length > 0) await replaceEarlier(tx, replacing, at);
}

/** Counts one more in the unsent notices of this very moment. Says whether there were any. */
export async function countIn(
  tx: Tx,
  kind: NoticeKind,
  patientId: string,
  now: number,
): Promise<boolean> {
  const at = new Date(now);
  const isSame = Prisma.sql`"patientId" = ${patientId}::uuid AND kind::text = ${kind}`;
  const counted = await tx.$queryRaw<unknown[]>`
    WITH notices AS (
      UPDATE "Notification" SET count = coalesce(count, 1) + 1
      WHERE ${isSame} AND "createdAt" = ${at} AND "pushAt" IS NOT NULL RETURNING 1
    ), letters AS (
      UPDATE "Letter" SET count = coalesce(count, 1) + 1 WHERE ${isSame} AND "mailAt" = ${at} RETURNING 1
    ) SELECT 1 FROM notices UNION SELECT 1 FROM letters`;
  return counted.length > 0;
}

/**
 * Stops all of these topics that still waits to be pushed or mailed. Names the accounts whose
 * phones may be showing one.
 */
export async function retire(tx: Tx, topics: string[], now: number): Promise<string[]> {
  const at = new Date(now);
  const rows = await tx.$queryRaw<{ accountId: string }[]>`
    WITH unposted AS (DELETE FROM "Letter" WHERE topic = ANY(${topics}::text[])), retired AS (
      UPDATE "Notification"
      SET "replacedAt" = ${at}, "readAt" = coalesce("readAt", ${at}), "pushAt" = NULL, "mailAt" = NULL
      WHERE topic = ANY(${topics}::text[]) AND "replacedAt" IS NULL
      RETURNING "accountId", "pushedAt")
    SELECT DISTINCT "accountId" FROM retired WHERE "pushedAt" IS NOT NULL`;
  return rows.map(({ accountId }) => accountId);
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
