import { beforeAll, describe, expect, test } from "vitest";
import { createAccount } from "@/lib/accounts/server/create";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { client } from "@/tests/support/client";
import { type Mailbox, startMailbox } from "@/tests/support/mailbox";
import { applicant, NEW_PASSWORD, PASSWORD, tokenOf } from "@/tests/support/people";
import { startServer, type TestServer, useServer } from "@/tests/support/server";
import { clientWith, trySignIn } from "@/tests/support/sessions";

const APP_URL = "https://care.example.test";
let mailbox: Mailbox;
let server: TestServer;

beforeAll(async () => {
  mailbox = await startMailbox();
  server = await startServer({ env: { ...mailbox.env, APP_URL } });
  const restore = await useServer(server);
  return async () => {
    await restore();
    await server.stop();
    await mailbox.stop();
  };
});

async function letterTo(email: string) {
  await expect.poll(() => mailbox.lettersTo(email)).toHaveLength(1);
  return mailbox.lettersTo(email)[0]!;
}

const askReset = (email: string) => client().post("/api/v1/password-links", { email });
const redeem = (link: string) =>
  client().post("/api/v1/password-links/redeem", { token: tokenOf(link), password: NEW_PASSWORD });

describe("a reset", () => {
  test("mails a link on APP_URL, in the account's language, and logs none of it", async () => {
    const { email } = await newAccount({ password: PASSWORD, locale: "pt-BR" });
    await clientWith({ "x-forwarded-host": "elsewhere.example" }).post("/api/v1/password-links", {
      email: email.toUpperCase(),
    });
    const { to, text, link } = await letterTo(email);
    expect(to).toEqual([email]);
    expect(text).toContain("Se não foi você que pediu");
    expect(link).toBe(`${APP_URL}/set-password#${tokenOf(link)}`);

    expect((await redeem(link)).body).toEqual({ email, recoveryCodes: [] });
    expect((await trySignIn(email, NEW_PASSWORD)).status).toBe(204);
    expect(server.output()).not.toMatch(new RegExp(`${email}|${tokenOf(link)}`));
  });

  test("answers alike for an unknown email, and never waits for the mail server", async () => {
    const [known, unknown] = [(await newAccount()).email, applicant().email];
    const release = mailbox.hold();
    const answers = [await askReset(unknown), await askReset(known)];
    expect(answers.map(({ status, body }) => [status, body])).toEqual([
      [204, ""],
      [204, ""],
    ]);
    release();
    await letterTo(known);
    expect(mailbox.lettersTo(unknown)).toEqual([]);
  });
});

describe("a sign-up", () => {
  test("makes the account only when its link is used, once", async () => {
    const form = applicant({ name: "Visit spam.example", timeZone: "Asia/Seoul" });
    expect((await client().post("/api/v1/sign-up-links", form)).status).toBe(204);
    const { text, link } = await letterTo(form.email);
    expect(text).not.toContain("spam.example");
    expect(await db().account.count({ where: { email: form.email } })).toBe(0);

    const answers = await Promise.all([redeem(link), redeem(link), redeem(link)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 404, 404]);
    const { api } = await trySignIn(form.email, NEW_PASSWORD);
    const { patientId } = (await api.get("/api/v1/me")).body;
    const patient = await api.get(`/api/v1/patients/${patientId}`);
    expect(patient.body).toMatchObject({ name: form.name, timeZone: "Asia/Seoul" });
  });

  test("lapses when the email gets an account in another way", async () => {
    const form = applicant();
    await client().post("/api/v1/sign-up-links", form);
    const { link } = await letterTo(form.email);
    await createAccount({ ...form, roles: ["doctor"] });
    expect((await redeem(link)).body.code).toBe("linkGone");
    expect((await trySignIn(form.email, PASSWORD)).status).toBe(204);
  });

  test("tells only the owner of an email that it has an account", async () => {
    const { email } = await newAccount({ password: PASSWORD });
    expect((await client().post("/api/v1/sign-up-links", applicant({ email }))).status).toBe(204);
    expect((await letterTo(email)).text).toContain("already has one");
    for (const form of [applicant({ email }), applicant()]) {
      expect((await client().post("/api/v1/accounts", form)).body.code).toBe("signUpByMail");
    }
    expect((await trySignIn(email, PASSWORD)).status).toBe(204);
  });
});

test("behind an https APP_URL the cookie is Secure, and writes come from that origin", async () => {
  const { email } = await newAccount({ password: PASSWORD });
  const { cookie, headers } = await trySignIn(email, PASSWORD, { origin: APP_URL });
  const line = headers.getSetCookie().find((one) => one.includes("careloop-session"));
  expect(line).toMatch(/^__Host-careloop-session.*; Path=\/;.*; Secure/);

  const write = (origin: string) =>
    clientWith({ cookie, origin }).delete("/api/v1/sessions/current");
  expect((await write("http://care.example.test")).status).toBe(403);
  expect((await write(APP_URL)).status).toBe(204);
});
