import { v7 as newId } from "uuid";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { beginChange } from "@/lib/platform/db/changes";
import { db, type Prisma, transaction, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { idInUse, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import { countAttempt, type Limit, refundAttempt } from "@/lib/platform/limits/attempts";
import type { LinkAnswer, OwnLink } from "../schema";
import { hashCode } from "./codes";
import { requireEmptyRecord } from "./hand-over";
import { announce } from "./news";
import { requireRoomInCircle, requireRoomToCare } from "./room";
import { readLink } from "./rows";

type Row = Prisma.CareLinkGetPayload<object>;
type Code = Prisma.LinkCodeGetPayload<object>;

export function toOwnLink({ id, role, state, takesOver, answeredAt, patientId }: Row): OwnLink {
  const known = state === "active" ? patientId : null;
  return { id, role, state, takesOver, answeredAt: answeredAt.toISOString(), patientId: known };
}

function guesses({ accountId }: Actor, address: string): Limit[] {
  return [
    { name: "link-guess", subject: accountId, attempts: 5, minutes: 15 },
    { name: "link-guess-day", subject: accountId, attempts: 20, minutes: 24 * 60 },
    { name: "link-guess-address", subject: address, attempts: 30, minutes: 60 },
  ];
}

function unknownCode(): Problem {
  return new Problem(404, "codeUnknown", "That code is wrong, used or too old. Ask for a new one.");
}

async function requireStranger(tx: Tx, actor: Actor, { patientId }: Code): Promise<void> {
  if (actor.patientId === patientId) {
    throw new Problem(
      409,
      "ownCode",
      "That is your own code. Your carer enters it, on their account.",
    );
  }
  const open = { patientId, accountId: actor.accountId, state: { not: "ended" } } as const;
  if (await tx.careLink.count({ where: open })) {
    throw new Problem(409, "alreadyLinked", "You are in that circle already, or waiting to be.");
  }
}

async function spendCode(tx: Tx, actor: Actor, id: string, code: string): Promise<Row> {
  const where = { codeHash: hashCode(code), expiresAt: { gt: new Date() } };
  const invitation = await tx.linkCode.findFirst({ where });
  if (!invitation) throw unknownCode();
  const { patientId, role, takesOver } = invitation;
  const sequence = await beginChange(tx, patientId);
  // Of two who answer at once, the second finds it gone. A refusal below puts it back.
  if ((await tx.linkCode.deleteMany({ where })).count === 0) throw unknownCode();

  const { accountId } = actor;
  await requireStranger(tx, actor, invitation);
  await requireRoomInCircle(tx, patientId);
  await (takesOver ? requireEmptyRecord(tx, accountId) : requireRoomToCare(tx, accountId));
  const asked = { role, takesOver, state: "pending", answeredAt: new Date() } as const;
  const row = await tx.careLink.create({ data: { id, patientId, accountId, sequence, ...asked } });
  await announce(tx, actor, null, await readLink(tx, patientId, id));
  return row;
}

/** Answers an invitation. The link then waits for the patient to accept it. */
export async function answerLinkCode(
  actor: Actor,
  { id = newId(), code }: LinkAnswer,
  address: string,
): Promise<Made<OwnLink>> {
  await authorizeAccount(actor, "links:use");
  const stored = await db().careLink.findUnique({ where: { id } });
  if (stored && stored.accountId !== actor.accountId) throw idInUse();
  if (stored) return new Made(toOwnLink(stored), false);

  await countAttempt(guesses(actor, address));
  const row = await transaction((tx) => spendCode(tx, actor, id, code));
  await refundAttempt(guesses(actor, address));
  return new Made(toOwnLink(row));
}

/** The links that an account holds or waits for. */
export async function listOwnLinks(actor: Actor, query: PageQuery): Promise<Page<OwnLink>> {
  await authorizeAccount(actor, "links:use");
  const id = { gt: parseCursor(uuid, query.cursor) };
  const rows = await db().careLink.findMany({
    where: { id, accountId: actor.accountId, state: { not: "ended" } },
    orderBy: { id: "asc" },
    take: query.limit + 1,
  });
  return toPage(rows.map(toOwnLink), query.limit, (link) => link.id);
}
