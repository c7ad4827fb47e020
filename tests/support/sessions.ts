import { encode } from "next-auth/jwt";
import { sessionCookie, sessionExpiry } from "@/lib/platform/access/session-cookie";
import { config } from "@/lib/platform/config/config";
import { db } from "@/lib/platform/db/db";
import { type Answer, client, type Client, serverUrl } from "./client";

type Headers = Record<string, string>;

/** A client that adds these headers to every request. */
export function clientWith(own: Headers): Client {
  const send: Client["send"] = (method, path, body, headers) =>
    client().send(method, path, body, { ...own, ...headers });
  return {
    send,
    get: (path) => send("GET", path),
    post: (path, body) => send("POST", path, body),
    put: (path, body) => send("PUT", path, body),
    patch: (path, body) => send("PATCH", path, body),
    delete: (path) => send("DELETE", path),
  };
}

export function cookiesOf(answer: Pick<Answer<unknown>, "headers">) {
  return answer.headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
}

function browserWith(cookie: string) {
  return { cookie, api: clientWith({ cookie, origin: serverUrl() }) };
}

/** A signed-in browser, made without a password. */
export async function newSession(account: { id: string }) {
  const data = { accountId: account.id, userAgent: "", expiresAt: sessionExpiry(true, Date.now()) };
  const { id } = await db().session.create({ data });
  const jwt = await encode({ token: { sub: account.id, sid: id }, secret: config.authSecret });
  return { id, ...browserWith(`${sessionCookie().name}=${jwt}`) };
}

export async function fetchCsrf() {
  const answer = await client().get("/api/auth/csrf");
  return { csrfToken: answer.body.csrfToken as string, cookie: cookiesOf(answer) };
}

/** Signs in as the form does. It never throws: look at `status`. */
export async function trySignIn(email: string, password: string, headers: Headers = {}) {
  const { csrfToken, cookie } = await fetchCsrf();
  const sent = { ...headers, cookie: [cookie, headers.cookie].filter(Boolean).join("; ") };
  const body = { csrfToken, email, password };
  const answer = await clientWith(sent).post("/api/auth/callback/credentials", body);
  return { ...answer, ...browserWith(cookiesOf(answer)) };
}
