import { hashToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import type { Actor } from "./actor";
import { readSessionId, sessionExpiry } from "./session-cookie";

type Sender = Pick<Request, "headers">;

/** One statement for the credential, its account and its record: this runs on every request. */
interface Found extends Omit<Actor, "via" | "sessionId"> {
  id: string;
  usedAt: Date | null;
}

/** Use is noted this often at most, so that reading does not mean writing. */
const NOTE_USE_MS = 5 * 60_000;

function isDueToNote({ usedAt }: Found, now: number): boolean {
  return !usedAt || now - usedAt.getTime() > NOTE_USE_MS;
}

export function bearerToken(request: Sender): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

async function byToken(token: string, now: number): Promise<Actor | null> {
  const [found] = await db().$queryRaw<Found[]>`
    SELECT t.id, t."lastUsedAt" AS "usedAt", t."accountId", a.roles::text[], p.id AS "patientId",
      t.scope::text, l.id IS NOT NULL AS "isManaged"
    FROM "ApiToken" t
    JOIN "Account" a ON a.id = t."accountId"
    LEFT JOIN "Patient" p ON p."accountId" = a.id
    LEFT JOIN "Management" m ON m."patientId" = p.id
    LEFT JOIN "CareLink" l ON l.id = m."linkId" AND l.state = 'active'
    WHERE t."tokenHash" = ${hashToken(token)}`;
  if (!found) return null;
  const { id, accountId, roles, patientId, scope, isManaged } = found;
  if (isDueToNote(found, now)) {
    await db().apiToken.updateMany({ where: { id }, data: { lastUsedAt: new Date(now) } });
  }
  return { accountId, roles, patientId, via: "token", sessionId: null, scope, isManaged };
}

async function bySession(id: string, now: number): Promise<Actor | null> {
  const [found] = await db().$queryRaw<Found[]>`
    SELECT s.id, s."lastSeenAt" AS "usedAt", s."accountId", a.roles::text[], p.id AS "patientId",
      l.id IS NOT NULL AS "isManaged",
      CASE WHEN m."unlockSessionId" = s.id AND m."unlockedUntil" > now() THEN l."accountId" END
        AS "unlockedBy"
    FROM "Session" s
    JOIN "Account" a ON a.id = s."accountId"
    LEFT JOIN "Patient" p ON p."accountId" = a.id
    LEFT JOIN "Management" m ON m."patientId" = p.id
    LEFT JOIN "CareLink" l ON l.id = m."linkId" AND l.state = 'active'
    WHERE s.id = ${id}::uuid AND s."expiresAt" > now()`;
  if (!found) return null;
  const { accountId, roles, patientId, unlockedBy, isManaged } = found;
  if (isDueToNote(found, now)) {
    const data = { lastSeenAt: new Date(now), expiresAt: sessionExpiry(patientId !== null, now) };
    await db().session.updateMany({ where: { id }, data });
  }
  return { accountId, roles, patientId, via: "session", sessionId: id, unlockedBy, isManaged };
}

/** Finds who sent a request. One with an Authorization header never falls back on its cookie. */
export async function authenticate(request: Sender): Promise<Actor | null> {
  if (request.headers.has("authorization")) {
    const token = bearerToken(request);
    return token ? byToken(token, Date.now()) : null;
  }
  const sessionId = await readSessionId(request.headers);
  return sessionId ? bySession(sessionId, Date.now()) : null;
}
