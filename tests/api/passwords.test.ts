import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { issuePasswordLink } from "@/lib/accounts/server/links";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { client, type Client } from "@/tests/support/client";
import { applicant, NEW_PASSWORD, PASSWORD, tokenOf } from "@/tests/support/people";
import { newSession, trySignIn } from "@/tests/support/sessions";

const statusOf = async (api: Client) => (await api.get("/api/v1/me")).status;
const redeem = (token: string, password = NEW_PASSWORD) =>
  client().post("/api/v1/password-links/redeem", { token, password });
const recover = (email: string, code: string) =>
  client().post("/api/v1/recovery-codes/redeem", { email, code, password: NEW_PASSWORD });

async function statusesOfFive(send: () => Promise<{ status: number }>) {
  return (await Promise.all(Array.from({ length: 5 }, send))).map(({ status }) => status).sort();
}

test("a change needs the old password, and ends other sessions and open links", async () => {
  const account = await newAccount({ password: PASSWORD });
  const [here, there] = [await newSession(account), await newSession(account)];
  const link = await issuePasswordLink(account.email);
  const change = (currentPassword: string) =>
    here.api.put("/api/v1/me/password", { currentPassword, password: NEW_PASSWORD });

  expect(await change("a wrong guess")).toMatchObject({
    status: 422,
    body: { code: "wrongPassword" },
  });
  expect(await statusOf(there.api)).toBe(200);
  expect((await change(PASSWORD)).status).toBe(204);
  expect([await statusOf(here.api), await statusOf(there.api)]).toEqual([200, 401]);
  expect((await redeem(tokenOf(link))).status).toBe(404);
  expect((await trySignIn(account.email, PASSWORD)).status).toBe(401);
  expect((await trySignIn(account.email, NEW_PASSWORD)).status).toBe(204);
});

describe("a password link", () => {
  test("survives a weak password, works once in a race, and shuts out sessions and tokens", async () => {
    const account = await newAccount({ password: PASSWORD });
    const session = await newSession(account);
    const token = tokenOf(await issuePasswordLink(account.email));
    const stored = await db().passwordLink.findMany({ where: { accountId: account.id } });
    expect(JSON.stringify(stored)).not.toContain(token);

    expect((await redeem(token, "iloveyou")).body.code).toBe("passwordCommon");
    expect(await statusesOfFive(() => redeem(token))).toEqual([200, 404, 404, 404, 404]);
    expect([await statusOf(session.api), await statusOf(account.api)]).toEqual([401, 401]);
    expect((await trySignIn(account.email, NEW_PASSWORD)).status).toBe(204);
  });

  test("that sets a first password keeps the tokens, and gives recovery codes", async () => {
    const { email, api } = await newAccount();
    const answer = await redeem(tokenOf(await issuePasswordLink(email)));
    expect(answer.body.recoveryCodes).toHaveLength(5);
    expect(await statusOf(api)).toBe(200);
  });

  test("expires", async () => {
    const { id, email } = await newAccount();
    const token = tokenOf(await issuePasswordLink(email));
    await db().passwordLink.updateMany({
      where: { accountId: id },
      data: { expiresAt: new Date(0) },
    });
    expect((await redeem(token)).body.code).toBe("linkGone");
  });
});

describe("a recovery code", () => {
  async function signUp() {
    const { email, recoveryCodes } = (await client().post("/api/v1/accounts", applicant())).body;
    return { email: email as string, codes: recoveryCodes as [string, string] };
  }

  test("works once in a race, however it is typed", async () => {
    const { email, codes } = await signUp();
    const typed = codes[0].toLowerCase().replaceAll("-", " ").replaceAll("0", "o");
    expect(await statusesOfFive(() => recover(email, typed))).toEqual([200, 422, 422, 422, 422]);
    const { api } = await trySignIn(email, NEW_PASSWORD);
    expect((await api.get("/api/v1/me/password")).body.recoveryCodesLeft).toBe(4);
  });

  test("is worth nothing after a reset by link, which hands out a new set", async () => {
    const { email, codes } = await signUp();
    const { body } = await redeem(tokenOf(await issuePasswordLink(email)));
    expect((await recover(email, codes[0])).status).toBe(422);
    expect((await recover(email, body.recoveryCodes[0])).status).toBe(200);
  });

  test("opens no other account, and the refusal reveals none", async () => {
    const [mine, theirs] = [await signUp(), await signUp()];
    const known = await recover(theirs.email, mine.codes[0]);
    const unknown = await recover(applicant().email, mine.codes[0]);
    expect([known.status, known.body]).toEqual([422, unknown.body]);
  });

  test("is replaced by a new set, and using the last one brings a new set", async () => {
    const { email, codes } = await signUp();
    const { api } = await trySignIn(email, PASSWORD);
    expect((await api.post("/api/v1/recovery-codes", { currentPassword: "wrong" })).status).toBe(
      422,
    );
    const fresh = (await api.post("/api/v1/recovery-codes", { currentPassword: PASSWORD })).body;
    expect((await recover(email, codes[1])).status).toBe(422);

    const handedOut = [];
    for (const code of fresh.recoveryCodes)
      handedOut.push((await recover(email, code)).body.recoveryCodes.length);
    expect(handedOut).toEqual([0, 0, 0, 0, 5]);
  });
});

describe("an admin", () => {
  test("finds people by part of a name or email, page by page, with text as text", async () => {
    const { api } = await newAccount({ roles: ["admin"] });
    const mark = randomUUID();
    const names = ["Ana", "Ana", "Ana", "Bea 100%"].map((name) => `${mark} ${name}`);
    const { email } = (await Promise.all(names.map((name) => newAccount({ name }))))[3]!;
    const find = async (query: Record<string, string>) =>
      (await api.get(`/api/v1/accounts?${new URLSearchParams(query)}`)).body;

    const first = await find({ q: mark.toUpperCase(), limit: "2" });
    const second = await find({ q: mark, limit: "2", cursor: first.next });
    const found = [...first.items, ...second.items];
    expect(found.map(({ name }) => name)).toEqual(names);
    expect([new Set(found.map(({ id }) => id)).size, second.next]).toEqual([4, null]);
    expect((await find({ q: email.slice(0, 30) })).items).toMatchObject([{ email }]);
    expect((await find({ q: `${mark} Bea 100%` })).items).toHaveLength(1);
    for (const wildcard of ["%", "_na", "\\"])
      expect((await find({ q: `${mark} ${wildcard}` })).items).toEqual([]);
  });
});
