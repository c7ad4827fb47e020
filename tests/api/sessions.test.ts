import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { MAX_TOKENS } from "@/lib/accounts/vocabulary";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { client, type Client } from "@/tests/support/client";
import { PASSWORD } from "@/tests/support/people";
import { clientWith, cookiesOf, newSession, trySignIn } from "@/tests/support/sessions";

const DAY = 86_400_000;
const daysUntil = (date: Date) => Math.round((date.getTime() - Date.now()) / DAY);
const statusOf = async (api: Client) => (await api.get("/api/v1/me")).status;

describe("sessions", () => {
  test("are listed by device, and one that is ended fails on its next request", async () => {
    const { email } = await newAccount({ password: PASSWORD });
    const phone = await trySignIn(email, PASSWORD, {
      "user-agent": "(Linux; Android 14) Chrome/130 Safari/537",
    });
    const laptop = await trySignIn(email, PASSWORD);
    const { items } = (await laptop.api.get("/api/v1/sessions")).body;
    const others = items.filter(({ current }: { current: boolean }) => !current);
    expect(others).toMatchObject([{ browser: "Chrome", system: "Android" }]);

    await laptop.api.delete(`/api/v1/sessions/${others[0].id}`);
    expect([await statusOf(phone.api), await statusOf(laptop.api)]).toEqual([401, 200]);
  });

  test("sign-out ends the row, so that a copy of the cookie is worth nothing", async () => {
    const { api, cookie } = await newSession(await newAccount());
    const answer = await api.delete("/api/v1/sessions/current");
    expect(cookiesOf(answer)).toBe(`${cookie.split("=")[0]}=`);
    expect(await statusOf(api)).toBe(401);
  });

  test("signing in ends the session that the browser had before", async () => {
    const first = await newSession(await newAccount());
    const { email } = await newAccount({ password: PASSWORD });
    await trySignIn(email, "a wrong password", { cookie: first.cookie });
    expect(await statusOf(first.api)).toBe(200);
    await trySignIn(email, PASSWORD, { cookie: first.cookie });
    expect(await statusOf(first.api)).toBe(401);
  });

  test.each([
    ["patient", 365],
    ["nurse", 14],
  ] as const)("of a %s slide to %i days with use, and then end", async (role, days) => {
    const { id, api } = await newSession(await newAccount({ roles: [role] }));
    const data = { lastSeenAt: new Date(Date.now() - DAY), expiresAt: new Date(Date.now() + DAY) };
    await db().session.update({ where: { id }, data });
    await api.get("/api/v1/me");
    expect(daysUntil((await db().session.findUniqueOrThrow({ where: { id } })).expiresAt)).toBe(
      days,
    );

    await db().session.update({
      where: { id },
      data: { expiresAt: new Date(Date.now() - 60_000) },
    });
    expect(await statusOf(api)).toBe(401);
  });

  test("a live cookie is renewed for 400 days, and an ended one is cleared", async () => {
    const { api } = await newSession(await newAccount());
    const renewed = await api.get("/api/auth/session");
    const line = renewed.headers.getSetCookie().find((one) => one.startsWith("careloop-session"))!;
    expect(daysUntil(new Date(/Expires=([^;]+)/.exec(line)![1]!))).toBe(400);
    expect(await statusOf(clientWith({ cookie: cookiesOf(renewed) }))).toBe(200);

    await api.delete("/api/v1/sessions/current");
    const cleared = await api.get("/api/auth/session");
    expect(cleared.body).toEqual({});
    expect(cookiesOf(cleared)).toMatch(/careloop-session-[\w-]+=(;|$)/);
  });

  test("a damaged cookie is nobody, and an Authorization header never falls back on a good one", async () => {
    const { cookie } = await newSession(await newAccount());
    expect(await statusOf(clientWith({ cookie: cookie.slice(0, -4) }))).toBe(401);
    for (const authorization of [
      "Bearer wrong",
      "Bearer",
      "Basic YTpi",
      `Bearer ${cookie.split("=")[1]}`,
    ]) {
      expect(await statusOf(clientWith({ cookie, authorization }))).toBe(401);
    }
  });
});

describe("API tokens", () => {
  test("are shown once, stored as a hash, and stop at once when revoked", async () => {
    const account = await newAccount();
    const request = { id: randomUUID(), name: "Dispenser" };
    const { token } = (await account.api.post("/api/v1/tokens", request)).body;
    expect((await client(token).get("/api/v1/me")).body.id).toBe(account.id);

    const replay = await account.api.post("/api/v1/tokens", request);
    expect(replay).toMatchObject({
      status: 200,
      body: { token: null, lastUsedAt: expect.any(String) },
    });
    const listed = (await account.api.get("/api/v1/tokens")).body;
    const stored = await db().apiToken.findMany({ where: { accountId: account.id } });
    expect(listed.items).toHaveLength(2);
    expect(JSON.stringify([listed, stored])).not.toContain(token);
    expect((await (await newAccount()).api.post("/api/v1/tokens", request)).status).toBe(409);

    await account.api.delete(`/api/v1/tokens/${request.id}`);
    expect(await statusOf(client(token))).toBe(401);
  });

  test("stop at their limit, even when asked for at once, and page through", async () => {
    const { api } = await newAccount();
    const asked = Array.from({ length: MAX_TOKENS + 3 }, () =>
      api.post("/api/v1/tokens", { name: "t" }),
    );
    const refused = (await Promise.all(asked)).filter(({ status }) => status !== 201);
    expect(refused.map(({ body }) => body.code)).toEqual(Array(4).fill("tooManyTokens"));

    const first = (await api.get("/api/v1/tokens?limit=30")).body;
    const second = (await api.get(`/api/v1/tokens?limit=30&cursor=${first.next}`)).body;
    expect(new Set([...first.items, ...second.items].map(({ id }) => id)).size).toBe(MAX_TOKENS);
    expect(second.next).toBeNull();
  });
});
