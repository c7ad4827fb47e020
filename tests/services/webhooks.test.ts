import { afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { cancelVisit, moveVisit } from "@/lib/booking/server/change";
import { db } from "@/lib/platform/db/db";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { addWebhook, listDeliveries, sendAgain, sendTest } from "@/lib/webhooks/server/manage";
import { pruneDeliveries, sendWebhooks } from "@/lib/webhooks/server/send";
import { signedHeaders } from "@/lib/webhooks/signature";
import { newAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { freshDatabase } from "@/tests/support/database";
import { startReceiver } from "@/tests/support/receiver";

beforeAll(freshDatabase);

let receiver, admin, webhook;

beforeEach(async () => {
  receiver = await startReceiver();
  vi.stubEnv("WEBHOOK_ALLOWED_HOSTS", receiver.host);
  admin = (await newAccount({ roles: ["admin"] })).actor;
  webhook = (await addWebhook(admin, { url: `http://${receiver.host}/hook` })).value;
});

afterEach(async () => {
  vi.unstubAllEnvs();
  receiver.stop();
  await db().webhook.deleteMany();
});

const latest = async (id = webhook.id) => (await listDeliveries(admin, id, { limit: 1 })).items[0];

test("each change is sent once and signed, names nobody, and a failed one is not sent", async () => {
  const { book, day, iso } = await newPractice();
  const patient = await newAccount({ name: "Secret Name" });
  const { id } = await book(patient, `${day(5)} 09:00`, Date.now(), { note: "Secret note" });
  await expect(book(await newAccount(), `${day(5)} 09:00`)).rejects.toThrow("taken");
  await moveVisit(patient.actor, id, { start: iso(`${day(6)} 09:00`) });
  await cancelVisit(patient.actor, id, {});
  const now = Date.now();
  await Promise.all([sendWebhooks(now), sendWebhooks(now)]);
  await sendWebhooks(now + DAY);

  const events = receiver.requests.map(({ body }) => JSON.parse(body));
  expect(events.sort((a, b) => a.data.revision - b.data.revision)).toMatchObject([
    { type: "appointment.created", data: { id, status: "booked", start: iso(`${day(5)} 09:00`) } },
    { type: "appointment.moved", data: { id, start: iso(`${day(6)} 09:00`) } },
    { type: "appointment.cancelled", data: { id, status: "cancelled" } },
  ]);
  for (const { headers, body } of receiver.requests) {
    expect(headers).toMatchObject(
      signedHeaders(webhook.secret, { id: headers["webhook-id"], body }, now),
    );
    expect(body).not.toContain("Secret");
  }
});

test("an error, a redirect and a silence are each tried again later, under one id", async () => {
  receiver.replies.push(500, 302, "hang");
  await sendTest(admin, webhook.id);
  const outcomes = [];
  for (let now = Date.now(); now; now = Date.parse((await latest()).sendAt)) {
    await sendWebhooks(now, receiver.replies[0] === "hang" ? 1000 : undefined);
    await sendWebhooks(now + 5000);
    outcomes.push((await latest()).outcome);
  }
  expect(outcomes).toEqual(["500", "302", "timeout", "204"]);
  expect(new Set(receiver.requests.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
  expect(await latest()).toMatchObject({ state: "delivered", attempts: 4 });
});

test("it is given up within four days, can be sent again, and is forgotten after a month", async () => {
  receiver.replies.push(...Array(11).fill(503));
  await sendTest(admin, webhook.id);
  for (let now = Date.now(); now; now = Date.parse((await latest()).sendAt)) {
    expect(now).toBeLessThan(Date.now() + 4 * DAY);
    await sendWebhooks(now);
  }
  expect(await latest()).toMatchObject({ state: "givenUp", attempts: 11 });
  await sendAgain(admin, webhook.id);
  await sendWebhooks(Date.now() + MINUTE);
  expect((await latest()).state).toBe("delivered");
  await pruneDeliveries(Date.now() + 31 * DAY);
  expect(await latest()).toBeUndefined();
});

test("a private address is called only while it is listed, by number or by name", async () => {
  vi.stubEnv("WEBHOOK_ALLOWED_HOSTS", "");
  await expect(addWebhook(admin, { url: `https://${receiver.host}/` })).rejects.toThrow("public");
  const named = (await addWebhook(admin, { url: `https://localhost:${receiver.port}/` })).value;
  for (const { id } of [webhook, named]) await sendTest(admin, id);
  await sendWebhooks(Date.now());
  expect([(await latest()).outcome, (await latest(named.id)).outcome]).toEqual([
    "blocked",
    "blocked",
  ]);
  expect(receiver.connections()).toBe(0);
});
