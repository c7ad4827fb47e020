import { hashToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import { bearerToken } from "./authenticate";
import type { DeviceKind } from "./policy";
import { COOKIE_SECONDS, sessionCookie } from "./session-cookie";

/** A paired machine that is asking. It is no account, so no service that takes an actor serves it. */
export interface DeviceActor {
  id: string;
  kind: DeviceKind;
  siteId: string;
}

type Sender = Pick<Request, "headers">;

/** Use is noted this often at most, so that reading does not mean writing. */
const NOTE_USE_MS = 60_000;

function cookieName(): string {
  return sessionCookie().name.replace("session", "device");
}

/** A `Set-Cookie` value. Scripts cannot read it, so nobody at the kiosk can copy it from a page. */
export function deviceCookie(token: string): string {
  const secure = sessionCookie().options.secure ? "; Secure" : "";
  const lasting = `Path=/; Max-Age=${COOKIE_SECONDS}`;
  return `${cookieName()}=${token}; ${lasting}; HttpOnly; SameSite=Strict${secure}`;
}

/** A request with an Authorization header never falls back on its cookie. */
export function deviceToken(request: Sender): string | undefined {
  if (request.headers.has("authorization")) return bearerToken(request);
  const prefix = `${cookieName()}=`;
  const pairs = request.headers.get("cookie")?.split(/; */) ?? [];
  return pairs.find((pair) => pair.startsWith(prefix))?.slice(prefix.length);
}

export async function authenticateDevice(request: Sender): Promise<DeviceActor | null> {
  const token = deviceToken(request);
  const row = token && (await db().device.findUnique({ where: { tokenHash: hashToken(token) } }));
  if (!row) return null;
  const { id, kind, siteId, lastSeenAt } = row;
  if (!lastSeenAt || Date.now() - lastSeenAt.getTime() > NOTE_USE_MS) {
    await db().device.updateMany({ where: { id }, data: { lastSeenAt: new Date() } });
  }
  return { id, kind, siteId };
}
