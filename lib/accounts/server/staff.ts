import { clearRoster } from "@/lib/clinic/server/rosters";
import { lockSetup } from "@/lib/clinic/server/setup";
import type { Actor } from "@/lib/platform/access/actor";
import { authorizeAccount } from "@/lib/platform/access/authorize";
import { isClinician } from "@/lib/platform/access/policy";
import { audit } from "@/lib/platform/audit/audit";
import { db, type Prisma, transaction, type Tx } from "@/lib/platform/db/db";
import { uuid } from "@/lib/platform/http/fields";
import { type Page, type PageQuery, parseCursor, toPage } from "@/lib/platform/http/page";
import { notFound, Problem } from "@/lib/platform/http/problem";
import type { Colleague } from "../schema";
import { type Job, JOBS } from "../vocabulary";
import { hasAdmin } from "./links";

const COLLEAGUE = {
  id: true,
  name: true,
  email: true,
  roles: true,
  passwordHash: true,
  passwordLinks: { select: { expiresAt: true }, orderBy: { expiresAt: "desc" }, take: 1 },
} satisfies Prisma.AccountSelect;

function toColleague(row: Prisma.AccountGetPayload<{ select: typeof COLLEAGUE }>): Colleague {
  const { roles, passwordHash, passwordLinks, ...person } = row;
  const until = passwordHash === null ? passwordLinks[0]?.expiresAt : undefined;
  return {
    ...person,
    jobs: JOBS.filter((job) => roles.includes(job)),
    hasPassword: passwordHash !== null,
    invitedUntil: until && until > new Date() ? until.toISOString() : null,
  };
}

export async function listStaff(actor: Actor, query: PageQuery): Promise<Page<Colleague>> {
  await authorizeAccount(actor, "accounts:administer");
  const after = parseCursor(uuid, query.cursor);
  const rows = await db().account.findMany({
    where: { roles: { hasSome: JOBS }, id: { not: after } },
    orderBy: [{ name: "asc" }, { id: "asc" }],
    cursor: after ? { id: after } : undefined,
    take: query.limit + 1,
    select: COLLEAGUE,
  });
  return toPage(rows.map(toColleague), query.limit, ({ id }) => id);
}

/** An account with no job and no record has nothing left to do here. */
async function shutOut(tx: Tx, accountId: string): Promise<void> {
  await tx.passwordLink.deleteMany({ where: { accountId } });
  await tx.session.deleteMany({ where: { accountId } });
  await tx.apiToken.deleteMany({ where: { accountId } });
}

/** Holds from the account's next request on. Its own record, if it has one, is left alone. */
export async function changeJobs(actor: Actor, id: string, jobs: Job[]): Promise<Colleague> {
  await authorizeAccount(actor, "accounts:administer");
  return transaction(async (tx) => {
    // It also keeps two admins from each taking the job from the other.
    await lockSetup(tx);
    const account = await tx.account.findUnique({ where: { id }, select: { roles: true } });
    if (!account) throw notFound("account");
    const roles = [...account.roles.filter((role) => role === "patient"), ...new Set(jobs)];
    if (roles.length === 0) await shutOut(tx, id);
    const row = await tx.account.update({ where: { id }, data: { roles }, select: COLLEAGUE });
    if (account.roles.includes("admin") && !(await hasAdmin(tx))) {
      throw new Problem(409, "lastAdmin", "The clinic needs an admin. Make another one first.");
    }
    if (!isClinician(roles)) await clearRoster(tx, id);
    await audit(tx, actor, { action: "account:jobs", subjectId: id });
    return toColleague(row);
  });
}
