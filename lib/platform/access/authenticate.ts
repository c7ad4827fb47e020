import { hashToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import type { Actor } from "./actor";

export function bearerToken(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

/** Finds who sent a request. */
export async function authenticate(request: Request): Promise<Actor | null> {
  const token = bearerToken(request);
  if (!token) return null;
  const found = await db().apiToken.findUnique({
    where: { tokenHash: hashToken(token) },
    select: { account: { select: { id: true, roles: true, patient: { select: { id: true } } } } },
  });
  if (!found) return null;
  const { id, roles, patient } = found.account;
  return { accountId: id, roles, patientId: patient?.id ?? null, via: "token", sessionId: null };
}
