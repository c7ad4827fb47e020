import { beforeAll, expect, test } from "vitest";
import { issuePasswordLink } from "@/lib/accounts/server/links";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { startMailbox } from "@/tests/support/mailbox";
import { applicant, NEW_PASSWORD, PASSWORD, tokenOf } from "@/tests/support/people";
import { startServer, useServer } from "@/tests/support/server";
import { clientWith, trySignIn } from "@/tests/support/sessions";

async function start(env: Record<string, string> = {}) {
  const server = await startServer({ env: { RATE_LIMITS: "on", TRUST_PROXY: "1", ...env } });
  const restore = await useServer(server);
  return async () => {
    await restore();
    await server.stop();
  };
}

beforeAll(() => start());

let addresses = 0;

/** The header of a proxy that heard from an address which no test has used yet. */
function newAddress() {
  return { "x-forwarded-for": `192.0.2.${++addresses}` };
}

/** Sends them all at once, and counts the answers by status. */
async function tally(count: number, send: (index: number) => Promise<{ status: number }>) {
  const counts: Record<number, number> = {};
  const answers = await Promise.all(Array.from({ length: count }, (_, index) => send(index)));
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

test("an address gets ten guesses at an email, known or not, and its owner still gets in", async () => {
  const known = (await newAccount({ password: PASSWORD })).email;
  for (const email of [known, applicant().email]) {
    const from = newAddress();
    const guess = (index: number) =>
      trySignIn(index % 2 ? email : email.toUpperCase(), "guess", {
        ...from,
        "x-careloop-client": `${index}`,
      });
    expect(await tally(40, guess)).toEqual({ 401: 10, 429: 30 });
    const { status, headers, body } = await trySignIn(email, PASSWORD, from);
    expect([status, headers.get("retry-after")]).toEqual([429, String(body.retryAfter)]);
    expect(body.retryAfter).toBeGreaterThan(0);
  }
  expect((await trySignIn(known, PASSWORD, newAddress())).status).toBe(204);
  const keys = await db().rateLimit.findMany({ select: { key: true } });
  expect(JSON.stringify(keys)).not.toMatch(/@|192\.0/);
});

test("many addresses together get thirty guesses at an email, until the time is up", async () => {
  const { email } = await newAccount({ password: PASSWORD });
  expect(await tally(32, () => trySignIn(email, "guess", newAddress()))).toEqual({
    401: 30,
    429: 2,
  });
  await db().rateLimit.updateMany({ data: { expire: Date.now() } });
  expect((await trySignIn(email, PASSWORD, newAddress())).status).toBe(204);
});

test("an address gets fifty guesses over all emails", async () => {
  const from = newAddress();
  expect(await tally(52, () => trySignIn(applicant().email, "guess", from))).toEqual({
    401: 50,
    429: 2,
  });
});

test("the right password is not counted, and a reset lifts a block", async () => {
  const { email } = await newAccount({ password: PASSWORD });
  const from = newAddress();
  for (let time = 0; time < 12; time++)
    expect((await trySignIn(email, PASSWORD, from)).status).toBe(204);
  expect(await tally(11, () => trySignIn(email, "guess", from))).toEqual({ 401: 10, 429: 1 });

  const use = { token: tokenOf(await issuePasswordLink(email)), password: NEW_PASSWORD };
  await clientWith(from).post("/api/v1/password-links/redeem", use);
  expect((await trySignIn(email, NEW_PASSWORD, from)).status).toBe(204);
});

test("recovery codes, the current password and taken emails cannot be guessed at either", async () => {
  const { email, api } = await newAccount({ password: PASSWORD });
  const visitor = clientWith(newAddress());
  const recovery = { email, code: "0000-0000-0000-0000", password: NEW_PASSWORD };
  const change = { currentPassword: "guess", password: NEW_PASSWORD };
  expect(await tally(11, () => visitor.post("/api/v1/recovery-codes/redeem", recovery))).toEqual({
    422: 10,
    429: 1,
  });
  expect(await tally(11, () => api.put("/api/v1/me/password", change))).toEqual({
    422: 10,
    429: 1,
  });
  expect(await tally(31, () => visitor.post("/api/v1/accounts", applicant({ email })))).toEqual({
    409: 30,
    429: 1,
  });
});

test("an email gets five mails an hour, known or not", async ({ onTestFinished }) => {
  const mailbox = await startMailbox();
  onTestFinished(mailbox.stop);
  onTestFinished(await start(mailbox.env));
  const known = (await newAccount()).email;
  for (const email of [applicant().email, known]) {
    const ask = () => clientWith(newAddress()).post("/api/v1/password-links", { email });
    expect(await tally(7, ask)).toEqual({ 204: 5, 429: 2 });
  }
  await expect.poll(() => mailbox.lettersTo(known)).toHaveLength(5);
});

test("an account gets five guesses at an invitation, and then not even the right code", async () => {
  const [patient, guesser, carer] = [await newAccount(), await newAccount(), await newAccount()];
  const { code } = (await patient.api.post(`${patient.path}/link-codes`, {})).body;
  const other = (index: number) => String((Number(code) + 1 + index) % 1e6).padStart(6, "0");
  const send = ({ api }, code: string) => api.send("POST", "/api/v1/links", { code }, newAddress());
  expect(await tally(12, (index) => send(guesser, other(index)))).toEqual({ 404: 5, 429: 7 });
  expect((await send(guesser, code)).status).toBe(429);
  expect((await send(carer, code)).status).toBe(201);
});
