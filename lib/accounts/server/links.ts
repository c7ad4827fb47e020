import { audit } from "@/lib/platform/audit/audit";
import { config } from "@/lib/platform/config/config";
import { hashToken, newToken } from "@/lib/platform/crypto/tokens";
import { db, transaction, type Tx } from "@/lib/platform/db/db";
import { Problem } from "@/lib/platform/http/problem";
import { actorForEmail } from "./me";

/** How long each kind of link works. One that a person passes on needs longer than a mail. */
export const LINK_HOURS = {
  mailed: 1,
  byAdmin: 24,
  byCommand: 72,
  setup: 24,
  invitation: 168,
} as const;

export interface Link {
  url: string;
  row: { tokenHash: string; expiresAt: Date };
}

/** The token goes in the fragment, which reaches no server log and no Referer. */
export function newLink(path: string, hours: number): Link {
  const token = newToken();
  const expiresAt = new Date(Date.now() + hours * 3_600_000);
  return {
    url: `${config.appUrl}${path}#${token}`,
    row: { tokenHash: hashToken(token), expiresAt },
  };
}

/** Matches the row of a link that still works. */
export function liveLink(token: string): { tokenHash: string; expiresAt: { gt: Date } } {
  return { tokenHash: hashToken(token), expiresAt: { gt: new Date() } };
}

export function expiredLinks(): { where: { expiresAt: { lte: Date } } } {
  return { where: { expiresAt: { lte: new Date() } } };
}

export function linkGone(): Problem {
  return new Problem(404, "linkGone", "This link has expired or has been used.");
}

export async function addPasswordLink(tx: Tx, accountId: string, hours: number): Promise<Link> {
  const link = newLink("/set-password", hours);
  await tx.passwordLink.deleteMany(expiredLinks());
  await tx.passwordLink.createMany({ data: [{ ...link.row, accountId }] });
  return link;
}

/** For commands: the address of a page that sets this account's password, once. */
export async function issuePasswordLink(email: string): Promise<string> {
  const actor = await actorForEmail(email);
  return transaction(async (tx) => {
    await audit(tx, actor, { action: "password:link", subjectId: actor.accountId });
    return (await addPasswordLink(tx, actor.accountId, LINK_HOURS.byCommand)).url;
  });
}

export async function hasAdmin(tx: Tx): Promise<boolean> {
  const where = { roles: { has: "admin" as const } };
  return (await tx.account.findFirst({ where, select: { id: true } })) !== null;
}

/** The address of a page that makes the first admin, or null once there is one. */
export async function issueSetupLink(): Promise<string | null> {
  if (await hasAdmin(db())) return null;
  const { url, row } = newLink("/setup", LINK_HOURS.setup);
  await db().setupLink.deleteMany(expiredLinks());
  await db().setupLink.createMany({ data: [row] });
  return url;
}
