import type { Actor, TokenScope } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { audit } from "@/lib/platform/audit/audit";
import { hashToken, newToken } from "@/lib/platform/crypto/tokens";
import { db, transaction } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { Made } from "@/lib/platform/http/respond";
import type { MadeToken, NewToken, Token } from "../schema";
import { MAX_TOKENS } from "../vocabulary";
import { lockAccount } from "./lock";
import { actorForEmail } from "./me";

const SHOWN = { id: true, name: true, scope: true, createdAt: true, lastUsedAt: true } as const;

function toToken(row: {
  id: string;
  name: string;
  scope: TokenScope;
  createdAt: Date;
  lastUsedAt: Date | null;
}): Token {
  const lastUsedAt = row.lastUsedAt?.toISOString() ?? null;
  return { ...row, createdAt: row.createdAt.toISOString(), lastUsedAt };
}

/** The prefix lets a secret scanner, or a person, see what a leaked token belongs to. */
function newApiToken(): string {
  return `careloop_${newToken()}`;
}

export async function createToken(
  actor: Actor,
  { id, name, scope }: NewToken,
): Promise<Made<MadeToken>> {
  await authorizeAccount(actor, "account:edit");
  const { accountId } = actor;
  return transaction(async (tx) => {
    await lockAccount(tx, accountId);
    const held = await tx.apiToken.findMany({ where: { accountId }, select: SHOWN });
    const earlier = held.find((row) => row.id === id);
    if (earlier) return new Made({ ...toToken(earlier), token: null }, false);
    if (held.length >= MAX_TOKENS) {
      throw new Problem(409, "tooManyTokens", `An account holds at most ${MAX_TOKENS} tokens.`);
    }
    const token = newApiToken();
    const [row] = await tx.apiToken.createManyAndReturn({
      data: [{ id, accountId, name, scope, tokenHash: hashToken(token) }],
      skipDuplicates: true,
      select: SHOWN,
    });
    if (!row) throw new Problem(409, "idTaken", "This id is in use. Make a new one.");
    await audit(tx, actor, { action: "token:create", subjectId: row.id });
    return new Made({ ...toToken(row), token });
  });
}

/** For commands: a bearer token with this account's rights. */
export async function issueToken(
  email: string,
  name: string = "careloop token create",
  scope: TokenScope = "all",
): Promise<string> {
  const actor = await actorForEmail(email);
  const token = newApiToken();
  await transaction(async (tx) => {
    const data = { accountId: actor.accountId, name, scope, tokenHash: hashToken(token) };
    const { id } = await tx.apiToken.create({ data, select: { id: true } });
    await audit(tx, actor, { action: "token:create", subjectId: id });
  });
  return token;
}

export async function listTokens(actor: Actor, query: PageQuery): Promise<Page<Token>> {
  await authorizeAccount(actor, "account:read");
  const rows = await db().apiToken.findMany({
    where: { accountId: actor.accountId, id: { gt: parseCursor(uuid, query.cursor) } },
    orderBy: { id: "asc" },
    take: query.limit + 1,
    select: SHOWN,
  });
  return toPage(rows.map(toToken), query.limit, (token) => token.id);
}

export async function revokeToken(actor: Actor, id: string): Promise<void> {
  await authorizeAccount(actor, "account:edit");
  await transaction(async (tx) => {
    const { count } = await tx.apiToken.deleteMany({ where: { id, accountId: actor.accountId } });
    if (count === 0) throw notFound("token");
    await audit(tx, actor, { action: "token:revoke", subjectId: id });
  });
}
