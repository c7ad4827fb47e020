import { beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { subscribe } from "@/lib/reminders/server/subscriptions";
import { MAX_SUBSCRIPTIONS } from "@/lib/reminders/vocabulary";
import { newAccount } from "@/tests/support/accounts";
import { client } from "@/tests/support/client";
import { addDoseDueSoon } from "@/tests/support/due-soon";
import { type PushService, startPushService } from "@/tests/support/push-service";
import { startServer, useServer } from "@/tests/support/server";

const SUBSCRIPTIONS = "/api/v1/push-subscriptions";
const DELIVERIES = "/api/v1/push-deliveries";
let push: PushService;

beforeAll(async () => {
  push = await startPushService();
  const server = await startServer({ env: { ...push.env, RATE_LIMITS: "on" } });
  const restore = await useServer(server);
  return async () => {
    await restore();
    await Promise.all([server.stop(), push.stop()]);
  };
});

async function subscriber() {
  const account = await newAccount({ zone: "UTC" });
  const device = push.subscribe((await account.api.get("/api/v1/push-key")).body.publicKey);
  const made = await account.api.post(SUBSCRIPTIONS, device.subscription);
  expect(made.status).toBe(201);
  return { ...account, device, own: `${SUBSCRIPTIONS}/${made.body.id}` };
}

test("a dose rings through the real server and worker, and its receipt is kept", async () => {
  const [{ api, path, device }, stranger] = [await subscriber(), await newAccount()];
  const { doseId, dueAt } = await addDoseDueSoon(api, path, "Warfarin", 2);
  const { at, message } = await device.next();
  const { data } = message.notification;
  expect(at).toBeGreaterThanOrEqual(dueAt);
  expect(data).toMatchObject({ kind: "dose", ringAt: dueAt, doses: [{ id: doseId }], more: 0 });

  const receipt = `${DELIVERIES}/${data.deliveryId}/shown`;
  expect((await stranger.api.post(receipt)).status).toBe(404);
  expect((await api.post(receipt)).status).toBe(204);
  const { items } = (await api.get(DELIVERIES)).body;
  expect(items).toMatchObject([{ kind: "dose", state: "accepted", shownAt: expect.any(String) }]);
  expect((await stranger.api.get(DELIVERIES)).body.items).toEqual([]);
});

test.each(["GET", "POST"])("%s on the cron route needs its secret, and counts", async (method) => {
  const pass = (token?: string) => client(token).send(method, "/api/cron/reminders");
  expect((await pass((await newAccount()).token)).status).toBe(401);
  const { status, body } = await pass(process.env.CRON_SECRET);
  expect([status, body]).toMatchObject([200, { failed: 0, sent: expect.any(Number) }]);
});

test("tests arrive, are listed page by page, and are limited", async () => {
  const { api, own, device } = await subscriber();
  const ids: string[] = [];
  for (let n = 0; n < 5; n++) ids.unshift((await api.post(`${own}/test`)).body.id);
  expect((await api.post(`${own}/test`)).status).toBe(429);
  expect((await device.next()).message.notification.data.kind).toBe("test");

  const first = (await api.get(`${DELIVERIES}?limit=3`)).body;
  const second = (await api.get(`${DELIVERIES}?limit=3&cursor=${first.next}`)).body;
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual(ids);
  expect((await api.get(`${DELIVERIES}?cursor=nonsense`)).status).toBe(422);
});

describe("a subscription", () => {
  test("sent again changes nothing, and can be ended by its owner only", async () => {
    const [{ api, device, own }, stranger] = [await subscriber(), await newAccount()];
    expect((await api.post(SUBSCRIPTIONS, device.subscription)).status).toBe(200);
    expect((await stranger.api.delete(own)).status).toBe(404);
    expect((await stranger.api.post(`${own}/test`)).status).toBe(404);
    expect((await api.get(SUBSCRIPTIONS)).body.items).toMatchObject([{ host: push.host }]);
    expect((await api.delete(own)).status).toBe(204);
    expect((await api.get(SUBSCRIPTIONS)).body.items).toEqual([]);
  });

  test("belongs to one account at a time", async () => {
    const [first, second] = [await subscriber(), await newAccount()];
    expect((await second.api.post(SUBSCRIPTIONS, first.device.subscription)).status).toBe(201);
    expect((await first.api.get(SUBSCRIPTIONS)).body.items).toEqual([]);
  });

  test("ends with the session that made it", async () => {
    const { id: accountId, actor, api } = await newAccount();
    const data = { accountId, userAgent: "", expiresAt: new Date("2100-01-01") };
    const { id } = await db().session.create({ data });
    await subscribe({ ...actor, via: "session", sessionId: id }, push.subscribe().subscription);
    expect((await api.get(SUBSCRIPTIONS)).body.items).toHaveLength(1);
    expect((await api.delete(`/api/v1/sessions/${id}`)).status).toBe(204);
    expect((await api.get(SUBSCRIPTIONS)).body.items).toEqual([]);
  });

  test("beyond the limit takes the place of the one unseen for longest", async () => {
    const { api, own } = await subscriber();
    for (let n = 0; n < MAX_SUBSCRIPTIONS; n++) {
      await api.post(SUBSCRIPTIONS, push.subscribe().subscription);
    }
    expect((await api.get(SUBSCRIPTIONS)).body.items).toHaveLength(MAX_SUBSCRIPTIONS);
    expect((await api.delete(own)).status).toBe(404);
  });

  test("is refused with its cause if it could never be sent to", async () => {
    const [{ api }, unlisted] = [await newAccount(), await startPushService()];
    const { endpoint, keys } = push.subscribe().subscription;
    const offCurve = Buffer.alloc(65, 4).toString("base64url");
    const faults = [
      [unlisted.subscribe().subscription, "PUSH_ALLOWED_HOSTS"],
      [{ endpoint: endpoint.replace("https", "http"), keys }, "https"],
      [{ endpoint: endpoint + "a".repeat(2048), keys }, "endpoint"],
      [{ endpoint, keys: { ...keys, p256dh: offCurve } }, "keys.p256dh"],
      [{ endpoint, keys: { ...keys, auth: "short" } }, "keys.auth"],
      [{ endpoint }, "keys"],
    ] as const;
    await unlisted.stop();
    for (const [subscription, cause] of faults) {
      const { status, body } = await api.post(SUBSCRIPTIONS, subscription);
      expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
    }
  });
});
