import NextAuth, { type AuthOptions } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { NextRequest } from "next/server";
import { authenticate } from "@/lib/platform/access/authenticate";
import { COOKIE_SECONDS, sessionCookie } from "@/lib/platform/access/session-cookie";
import { config } from "@/lib/platform/config/config";
import { Problem } from "@/lib/platform/http/problem";
import { log } from "@/lib/platform/log/log";
import type { OpenedSession } from "./sign-in";

/** Only three of next-auth's actions are served, each behind `route()` like all else. */
function runAction(
  action: string[],
  request: NextRequest,
  own: Partial<AuthOptions>,
): Promise<Response> {
  const cookie = sessionCookie();
  const options: AuthOptions = {
    providers: [],
    secret: config.authSecret,
    session: { strategy: "jwt", maxAge: COOKIE_SECONDS },
    useSecureCookies: cookie.options.secure,
    cookies: { sessionToken: cookie },
    // Its own logger prints whole errors. Its warnings are about redirects, which are not used.
    logger: { error: (code) => log.debug({ code }, "next-auth refused"), warn: () => undefined },
    ...own,
  };
  return NextAuth(request, { params: Promise.resolve({ nextauth: action }) }, options);
}

export function answerCsrf(): Promise<Response> {
  return runAction(["csrf"], new NextRequest(config.appUrl), {});
}

/** Gives a live session's cookie its full life again, and clears that of an ended one. */
export async function renewCookie(request: Request): Promise<Response> {
  // Asked first: next-auth would take a database that is down for a reason to clear the cookie.
  const headers = new Headers({ cookie: request.headers.get("cookie") ?? "" });
  const actor = await authenticate({ headers });
  return runAction(["session"], new NextRequest(config.appUrl), {
    callbacks: {
      jwt: ({ token }) => (actor ? token : Promise.reject(new Error("The session has ended"))),
      session: ({ session }) => ({ expires: session.expires }),
    },
  });
}

/** Has next-auth check the CSRF token, call `open`, and put the session's id in its cookie. */
export async function answerSignIn(
  csrfToken: string,
  open: () => Promise<OpenedSession>,
): Promise<Response> {
  let opening: Promise<OpenedSession> | undefined;
  const authorize = async (): Promise<{ id: string }> => ({
    id: (await (opening = open())).accountId,
  });
  const body = new URLSearchParams({ csrfToken, json: "true" });
  const request = new NextRequest(config.appUrl, { method: "POST", body });
  const { headers } = await runAction(["callback", "credentials"], request, {
    providers: [Credentials({ credentials: {}, authorize })],
    callbacks: { jwt: async ({ token }) => ({ sub: token.sub, sid: (await opening)?.sessionId }) },
  });
  if (!opening) throw new Problem(403, "csrf", "Send the token and cookie of /api/auth/csrf.");
  // next-auth turns a refusal into a redirect; waiting again throws it as the problem that it is.
  await opening;
  return new Response(null, { status: 204, headers });
}

export function answerSignedOut(): Response {
  const { name, options } = sessionCookie();
  const cleared = `${name}=; Path=/; Max-Age=0; HttpOnly${options.secure ? "; Secure" : ""}`;
  return new Response(null, { status: 204, headers: { "set-cookie": cleared } });
}
