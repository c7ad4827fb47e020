import { recordChange } from "@/lib/history/server/record";
import { type Actor, authorIn } from "@/lib/platform/access/actor";
import { authorize } from "@/lib/platform/access/authorize";
import { isOwn, type Relation } from "@/lib/platform/access/policy";
import { config } from "@/lib/platform/config/config";
import { hashToken, newToken } from "@/lib/platform/crypto/tokens";
import { beginChange } from "@/lib/platform/db/changes";
import { db, type Prisma, transaction } from "@/lib/platform/db/db";
import type { Page } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { Feed, MadeFeed, NewFeed } from "../schema";

const MAX_FEEDS = 5;

export const WITH_RIGHTS = {
  account: { select: { id: true, name: true, locale: true } },
  link: { select: { role: true } },
  patient: { select: { name: true, namesInNotifications: true } },
} as const;

type FeedRow = Prisma.CalendarFeedGetPayload<{ include: typeof WITH_RIGHTS }>;

export const LIVE: Prisma.CalendarFeedWhereInput = {
  OR: [{ linkId: null }, { link: { state: "active" } }],
};

/** A carer's calendar lies outside Careloop, so the patient's choice about details decides. */
export function showsDetails({ wantsDetails, link, patient }: FeedRow): boolean {
  return wantsDetails && (!link || link.role === "guardian" || patient.namesInNotifications);
}

function toFeed(row: FeedRow): Feed {
  return {
    id: row.id,
    holder: { id: row.account.id, name: row.account.name },
    withDetails: showsDetails(row),
    createdAt: row.createdAt.toISOString(),
    lastReadAt: row.lastReadAt?.toISOString() ?? null,
  };
}

/** The patient and a guardian see and end every feed of the record, and other carers their own. */
function keepsAll(relation: Relation): boolean {
  return isOwn(relation) || relation === "guardian";
}

export async function listFeeds(actor: Actor, patientId: string): Promise<Page<Feed>> {
  const relation = await authorize(actor, "feeds:read", patientId);
  const rows = await db().calendarFeed.findMany({
    where: { ...LIVE, patientId, accountId: keepsAll(relation) ? undefined : actor.accountId },
    include: WITH_RIGHTS,
    orderBy: { createdAt: "asc" },
  });
  return { items: rows.map(toFeed), next: null };
}

export async function addFeed(
  actor: Actor,
  patientId: string,
  { withDetails }: NewFeed,
): Promise<Made<MadeFeed>> {
  const relation = await authorize(actor, "feeds:keep", patientId);
  // One that is made behind the PIN is the carer's, and ends with their link.
  const accountId = authorIn(actor, patientId);
  const isPatients = isOwn(relation) && accountId === actor.accountId;
  const key = newToken();
  return transaction(async (tx) => {
    await beginChange(tx, patientId, 0);
    const link = await tx.careLink.findFirst({ where: { patientId, accountId, state: "active" } });
    if (!link && !isPatients) throw notFound("patient");
    if ((await tx.calendarFeed.count({ where: { ...LIVE, patientId, accountId } })) >= MAX_FEEDS) {
      const detail = `One person can have ${MAX_FEEDS} feeds of a record. End one first.`;
      throw new Problem(409, "tooManyFeeds", detail, { most: MAX_FEEDS });
    }
    const secret = { keyHash: hashToken(key), wantsDetails: withDetails };
    const data = { patientId, accountId, linkId: link?.id, ...secret };
    const feed = toFeed(await tx.calendarFeed.create({ data, include: WITH_RIGHTS }));
    await recordChange(tx, actor, {
      patientId,
      subject: "feed",
      subjectId: feed.id,
      verb: "added",
    });
    return new Made({ ...feed, url: `${config.appUrl}/api/v1/visits.ics?key=${key}` });
  });
}

export async function endFeed(actor: Actor, patientId: string, id: string): Promise<void> {
  const relation = await authorize(actor, "feeds:keep", patientId);
  await transaction(async (tx) => {
    await beginChange(tx, patientId, 0);
    const feed = await tx.calendarFeed.findFirst({ where: { ...LIVE, patientId, id } });
    if (!feed) throw notFound("feed");
    if (!keepsAll(relation) && feed.accountId !== actor.accountId) {
      throw new Problem(403, "forbidden", "A carer can only end their own feeds.");
    }
    await tx.calendarFeed.delete({ where: { id } });
    await recordChange(tx, actor, { patientId, subject: "feed", subjectId: id, verb: "ended" });
  });
}
