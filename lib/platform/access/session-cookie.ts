import { decode } from "next-auth/jwt";
import { config } from "@/lib/platform/config/config";
import { hashToken } from "@/lib/platform/crypto/tokens";

const DAY_MS = 86_400_000;

/** The longest that browsers keep a cookie. The session's row decides when it really ends. */
export const COOKIE_SECONDS = 400 * 86_400;

/** A patient who is signed out gets no reminders, so their sessions outlast those of staff. */
export function sessionExpiry(hasRecord: boolean, now: number): Date {
  return new Date(now + (hasRecord ? 365 : 14) * DAY_MS);
}

export interface SessionCookie {
  name: string;
  options: { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean };
}

export function sessionCookie(): SessionCookie {
  const secure = config.appUrl.startsWith("https:");
  // Cookies ignore the port: the mark keeps two installations on one host from sharing one.
  const mark = hashToken(`cookie name ${config.authSecret}`).slice(0, 6);
  const name = `${secure ? "__Host-" : ""}careloop-session-${mark}`;
  return { name, options: { httpOnly: true, sameSite: "lax", path: "/", secure } };
}

/** The session id inside next-auth's encrypted JWT, if the cookie is ours and intact. */
export async function readSessionId(headers: Headers): Promise<string | null> {
  const prefix = `${sessionCookie().name}=`;
  const pairs = headers.get("cookie")?.split(/; */) ?? [];
  const token = pairs.find((pair) => pair.startsWith(prefix))?.slice(prefix.length);
  const claims = await decode({ token, secret: config.authSecret }).catch(() => null);
  return typeof claims?.sid === "string" ? claims.sid : null;
}
