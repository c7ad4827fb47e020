import { z } from "zod";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { unsealOptional } from "@/lib/platform/crypto/seal";
import { db, type Prisma, type Tx } from "@/lib/platform/db/db";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { KINDS, pathOf } from "../kinds";
import type { InboxEntry, Reading, Unread } from "../schema";
import { NOTICE_KINDS } from "../vocabulary";
import { withRemark } from "../words";
import { type NoticeRow, textOf, WITH_NAMES } from "./rows";

const cursorSchema = z
  .string()
  .transform((cursor) => cursor.split("_"))
  .pipe(z.tuple([z.iso.datetime(), z.uuid()]));

const UNLISTED: Prisma.NotificationWhereInput[] = [
  { kind: { in: NOTICE_KINDS.filter((kind) => KINDS[kind].isPushOnly) } },
  { kind: { in: NOTICE_KINDS.filter((kind) => KINDS[kind].isPassing) }, replacedAt: { not: null } },
];

/** What was said of a patient is out of sight from the moment when the link ends. */
function inboxOf({ accountId }: Actor): Prisma.NotificationWhereInput {
  const isCarer = { links: { some: { accountId, state: "active" } } } as const;
  const inSight = [{ patientId: null }, { patient: { OR: [{ accountId }, isCarer] } }];
  return { accountId, OR: inSight, NOT: UNLISTED };
}

function toEntry(row: NoticeRow): InboxEntry {
  const { id, kind, patientId, medicationId } = row;
  const { title, body } = withRemark(textOf(row, true), unsealOptional(row.sealedRemark));
  const state = { createdAt: row.createdAt.toISOString(), isRead: row.readAt !== null };
  return { id, kind, patientId, medicationId, title, body, path: pathOf(row), ...state };
}

/** Newest first. */
export async function listInbox(actor: Actor, query: PageQuery): Promise<Page<InboxEntry>> {
  await authorizeAccount(actor, "inbox:use");
  const [createdAt, id] = parseCursor(cursorSchema, query.cursor) ?? [];
  const older = createdAt
    ? [{ OR: [{ createdAt: { lt: createdAt } }, { createdAt, id: { lt: id } }] }]
    : [];
  const rows = await db().notification.findMany({
    where: { AND: [inboxOf(actor), ...older] },
    include: WITH_NAMES,
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: query.limit + 1,
  });
  const page = toPage(rows.map(toEntry), query.limit, (last) => `${last.createdAt}_${last.id}`);
  for (const patientId of new Set(page.items.flatMap((entry) => entry.patientId ?? []))) {
    if (patientId !== actor.patientId)
      await audit(db(), actor, { action: "alerts:read", patientId });
  }
  return page;
}

export async function countUnread(actor: Actor): Promise<Unread> {
  await authorizeAccount(actor, "inbox:use");
  return { unread: await db().notification.count({ where: { ...inboxOf(actor), readAt: null } }) };
}

/** Whoever has acted on something has read what was said of it. */
export async function markSubjectRead(tx: Tx, accountId: string, subjectId: string): Promise<void> {
  const where = { accountId, subjectId, readAt: null };
  await tx.notification.updateMany({ where, data: { readAt: new Date() } });
}

/** Ids that are not the actor's own are passed over. */
export async function markRead(actor: Actor, reading: Reading): Promise<Unread> {
  await authorizeAccount(actor, "inbox:use");
  const which =
    "ids" in reading ? { id: { in: reading.ids } } : { createdAt: { lte: reading.upTo } };
  await db().notification.updateMany({
    where: { ...which, accountId: actor.accountId, readAt: null },
    data: { readAt: new Date() },
  });
  return countUnread(actor);
}
