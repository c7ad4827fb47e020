import { describe, expect, test } from "vitest";
import { createAccount } from "@/lib/accounts/server/create";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { client, serverUrl } from "@/tests/support/client";
import { applicant, PASSWORD } from "@/tests/support/people";
import { clientWith, cookiesOf, fetchCsrf, trySignIn } from "@/tests/support/sessions";

const signUp = (form: object) => client().post("/api/v1/accounts", form);

describe("sign-up", () => {
  test("makes a patient in the browser's zone and language, whatever role is asked for", async () => {
    const form = applicant({ timeZone: "America/Sao_Paulo", locale: "pt-BR", roles: ["admin"] });
    const made = await signUp({ ...form, email: ` ${form.email.toUpperCase()} ` });
    expect(made.status).toBe(201);
    expect(made.body.recoveryCodes).toHaveLength(5);

    const { api } = await trySignIn(form.email, PASSWORD);
    const me = (await api.get("/api/v1/me")).body;
    expect(me).toMatchObject({
      email: form.email,
      roles: ["patient"],
      locale: "pt-BR",
      practitionerId: null,
    });
    expect((await api.get(`/api/v1/patients/${me.patientId}`)).body.timeZone).toBe(
      "America/Sao_Paulo",
    );
    const row = await db().account.findUniqueOrThrow({ where: { id: me.id } });
    expect(row.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect(row.termsAcceptedAt).toBeInstanceOf(Date);
  });

  test.each([
    [{ acceptsTerms: false }, "invalid", /acceptsTerms/],
    [{ email: "a@example.test, b@example.test" }, "invalid", /email/],
    [{ email: "a@example.test\r\nBcc: b@example.test" }, "invalid", /email/],
    [{ name: "  " }, "invalid", /name/],
    [{ name: "a\0b" }, "invalid", /name/],
    [{ timeZone: "Mars/Olympus" }, "invalid", /timeZone/],
    [{ password: "k3#x9_q" }, "passwordShort", /at least 8/],
    [{ password: `${"ab cd ".repeat(30)}x` }, "passwordLong", /at most 128/],
    [{ password: "Password123" }, "passwordCommon", /common/],
  ])("refuses %j and names the cause", async (fault, code, detail) => {
    const form = applicant();
    const { status, body } = await signUp({ ...form, ...fault });
    expect([status, body.code]).toEqual([422, code]);
    expect(body.detail).toMatch(detail);
    expect(await db().account.count({ where: { email: form.email } })).toBe(0);
  });

  test("five at once with one email make one account", async () => {
    const form = applicant();
    const answers = await Promise.all(Array.from({ length: 5 }, () => signUp(form)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
  });
});

describe("sign-in", () => {
  test("takes the email in any letter case, and sets a cookie that scripts cannot read", async () => {
    const { id, email } = await newAccount({ password: PASSWORD });
    const { api, headers } = await trySignIn(` ${email.toUpperCase()}`, PASSWORD);
    expect((await api.get("/api/v1/me")).body.id).toBe(id);
    const cookie = headers.getSetCookie().find((line) => line.startsWith("careloop-session"));
    expect(cookie).toMatch(/; HttpOnly; SameSite=Lax$/);
  });

  test("answers the same for a wrong password, no password and no account", async () => {
    const emails = [
      (await newAccount({ password: PASSWORD })).email,
      (await newAccount()).email,
      applicant().email,
    ];
    const answers = await Promise.all(emails.map((email) => trySignIn(email, "")));
    for (const { status, body, cookie } of answers) {
      expect([status, body, cookie]).toEqual([401, answers[0]!.body, ""]);
    }
  });

  test("needs next-auth's CSRF token with its cookie", async () => {
    const { id, email } = await newAccount({ password: PASSWORD });
    const [mine, theirs] = [await fetchCsrf(), await fetchCsrf()];
    const body = { email, password: PASSWORD, csrfToken: theirs.csrfToken };
    const answer = await clientWith({ cookie: mine.cookie }).post(
      "/api/auth/callback/credentials",
      body,
    );
    expect([answer.status, answer.body.code]).toEqual([403, "csrf"]);
    expect(await db().session.count({ where: { accountId: id } })).toBe(0);
  });

  test.each(["localhost", "127.0.0.1"])("works as a form at %s", async (host) => {
    const { email } = await newAccount({ password: PASSWORD });
    const origin = `http://${host}:${new URL(serverUrl()).port}`;
    const { csrfToken, cookie } = await fetchCsrf();
    const answer = await fetch(`${origin}/api/auth/callback/credentials`, {
      method: "POST",
      headers: { cookie, origin },
      body: new URLSearchParams({ csrfToken, email, password: PASSWORD }),
    });
    const headers = { cookie: cookiesOf(answer), origin };
    const write = await client(undefined, origin).send(
      "PATCH",
      "/api/v1/me",
      { locale: "pt-BR" },
      headers,
    );
    expect(write.body).toMatchObject({ email, locale: "pt-BR" });
  });

  test("a real installation offers no demo account, even if the email exists", async () => {
    await createAccount({ email: "nurse@demo.test", name: "N", roles: ["nurse"], timeZone: "UTC" });
    const { csrfToken, cookie } = await fetchCsrf();
    const answer = await clientWith({ cookie }).post("/api/auth/callback/demo", {
      csrfToken,
      person: "nurse",
    });
    expect([answer.status, cookiesOf(answer)]).toEqual([404, ""]);
    expect((await client().get("/sign-in")).body).not.toContain("nurse@demo.test");
  });
});
