import { beforeAll, expect, test } from "vitest";
import { issueSetupLink } from "@/lib/accounts/server/links";
import { hashToken } from "@/lib/platform/crypto/tokens";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { client } from "@/tests/support/client";
import { applicant, PASSWORD, tokenOf } from "@/tests/support/people";
import { type PushService, startPushService } from "@/tests/support/push-service";
import { startServer, type TestServer, useServer } from "@/tests/support/server";
import { trySignIn } from "@/tests/support/sessions";

let server: TestServer;
let push: PushService;

beforeAll(async () => {
  push = await startPushService();
  server = await startServer({ env: push.env });
  const restore = await useServer(server);
  return async () => {
    await restore();
    await server.stop();
    await push.stop();
  };
});

const setUp = (token: string) =>
  client().post("/api/v1/setup", applicant({ token, withRecord: false }));

test("of all the links that starts have printed, one makes an admin, once", async () => {
  await expect.poll(server.output).toMatch(/\/setup#/);
  const printed = tokenOf(/http\S+\/setup#\S+/.exec(server.output())![0]);
  const [second, expired] = [
    tokenOf((await issueSetupLink())!),
    tokenOf((await issueSetupLink())!),
  ];
  await db().setupLink.update({
    where: { tokenHash: hashToken(expired) },
    data: { expiresAt: new Date(0) },
  });
  expect([(await setUp("")).status, (await setUp(expired)).status]).toEqual([404, 404]);

  const answers = await Promise.all([printed, second, printed, second].map(setUp));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 404, 404, 404]);
  const { api } = await trySignIn(
    answers.find(({ status }) => status === 201)!.body.email,
    PASSWORD,
  );
  expect((await api.get("/api/v1/me")).body).toMatchObject({ roles: ["admin"], patientId: null });
  expect(await issueSetupLink()).toBeNull();
});

test("an admin's reset link is audited, pushed to the owner, and replaces the one before", async () => {
  const [admin, owner] = [await newAccount({ roles: ["admin"] }), await newAccount()];
  const phone = push.subscribe();
  await owner.api.post("/api/v1/push-subscriptions", phone.subscription);
  const make = async () =>
    tokenOf((await admin.api.post(`/api/v1/accounts/${owner.id}/reset-links`)).body.url);
  const check = (token: string) => client().post("/api/v1/password-links/check", { token });

  const first = await make();
  const pushed = await phone.next();
  expect(pushed.message.notification.tag).toBe("passwordReset");
  expect(pushed.text).not.toContain(first);
  expect(await db().auditEntry.findMany({ where: { accountId: admin.id } })).toMatchObject([
    { action: "password:link", subjectId: owner.id, allowed: true },
  ]);

  const second = await make();
  expect([(await check(first)).status, (await check(second)).body]).toEqual([
    404,
    { email: owner.email },
  ]);
});
