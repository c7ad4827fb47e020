import { readSessionId, sessionExpiry } from "@/lib/platform/access/session-cookie";
import { audit } from "@/lib/platform/audit/audit";
import { db, transaction } from "@/lib/platform/db/db";
import { notFound, Problem } from "@/lib/platform/http/problem";
import { clientAddress } from "@/lib/platform/limits/address";
import { countAttempt, refundAttempt } from "@/lib/platform/limits/attempts";
import { DEMO_PEOPLE, demoEmail, type DemoPerson } from "../vocabulary";
import { guesses } from "./limits";
import { lockAccount } from "./lock";
import { isPassword } from "./passwords";

export interface OpenedSession {
  accountId: string;
  sessionId: string;
}

interface Candidate {
  id: string;
  passwordHash: string | null;
  hasRecord: boolean;
}

/** One statement whether or not the account exists, so that the time taken is the same. */
async function findCandidate(email: string): Promise<Candidate | undefined> {
  const [found] = await db().$queryRaw<Candidate[]>`
    SELECT a.id, a."passwordHash", p.id IS NOT NULL AS "hasRecord"
    FROM "Account" a LEFT JOIN "Patient" p ON p."accountId" = a.id WHERE a.email = ${email}`;
  return found;
}

function wrongPassword(): Problem {
  return new Problem(401, "wrongCredentials", "The email or the password is wrong.");
}

async function openSession(account: Candidate, request: Request): Promise<OpenedSession> {
  const accountId = account.id;
  const earlierId = await readSessionId(request.headers);
  const userAgent = (request.headers.get("user-agent") ?? "").slice(0, 400);
  return transaction(async (tx) => {
    // A password that was changed while it was being checked opens nothing.
    if ((await lockAccount(tx, accountId)) !== account.passwordHash) throw wrongPassword();
    // This browser's earlier session ends, or its owner's reminders would go on ringing here.
    if (earlierId) await tx.session.deleteMany({ where: { id: earlierId } });
    await tx.session.deleteMany({ where: { accountId, expiresAt: { lte: new Date() } } });
    const data = { accountId, userAgent, expiresAt: sessionExpiry(account.hasRecord, Date.now()) };
    const { id } = await tx.session.create({ data, select: { id: true } });
    await audit(tx, { accountId, via: "session" }, { action: "session:open", subjectId: id });
    return { accountId, sessionId: id };
  });
}

export async function signInWithPassword(
  given: { email: string; password: string },
  request: Request,
): Promise<OpenedSession> {
  const email = given.email.toLowerCase();
  const limits = guesses("password", email, clientAddress(request));
  await countAttempt(limits);
  const account = await findCandidate(email);
  const matches = await isPassword(given.password, account?.passwordHash ?? null);
  if (!account || !matches) {
    await audit(db(), null, { action: "session:open", allowed: false, subjectId: account?.id });
    throw wrongPassword();
  }
  await refundAttempt(limits);
  return openSession(account, request);
}

/** The made-up people who can be entered with one tap. Nobody, on a real installation. */
export async function listDemoPeople(): Promise<DemoPerson[]> {
  const { demo } = await db().installation.findFirstOrThrow({ select: { demo: true } });
  if (!demo) return [];
  const where = { email: { in: DEMO_PEOPLE.map(demoEmail) } };
  const accounts = await db().account.findMany({ where, select: { email: true } });
  return DEMO_PEOPLE.filter((person) => accounts.some(({ email }) => email === demoEmail(person)));
}

export async function signInToDemo(person: DemoPerson, request: Request): Promise<OpenedSession> {
  const isOffered = (await listDemoPeople()).includes(person);
  const account = isOffered ? await findCandidate(demoEmail(person)) : undefined;
  if (!account) throw notFound("demo account");
  return openSession(account, request);
}
