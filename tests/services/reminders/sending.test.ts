import { generateVAPIDKeys } from "web-push";
import { describe, expect, test, vi } from "vitest";
import { transaction } from "@/lib/platform/db/db";
import { log } from "@/lib/platform/log/log";
import { checkReminders } from "@/lib/reminders/server/check";
import { markShown } from "@/lib/reminders/server/deliveries";
import { notifyAccount } from "@/lib/reminders/server/notify";
import { listSubscriptions, subscribe } from "@/lib/reminders/server/subscriptions";
import type { AccountOptions } from "@/tests/support/accounts";
import type { Reply } from "@/tests/support/push-device";
import type { PushService } from "@/tests/support/push-service";
import { at, daily, useWorld } from "./world";

const world = useWorld();
const DAY = "2027-08-10";
const SIX = `${DAY} 06:00`;

async function dueAtSix(options?: AccountOptions, service?: PushService) {
  world.jumpTo(`${DAY} 05:00`);
  const person = await world.newPerson(options, service);
  await person.set({ repeatCount: 0 });
  const medicine = await person.add("Warfarin", daily(DAY, ["06:00"]), { strength: "5 mg" });
  world.jumpTo(SIX);
  return { ...person, medicine };
}

describe.each([
  ["2.0", () => world.push],
  ["1.1", () => world.other],
])("over HTTP/%s", (httpVersion, service) => {
  test("a push is urgent, and accepted is not shown until the device says so", async () => {
    const person = await dueAtSix({}, service());
    expect(await world.pass()).toMatchObject({ sent: 1, failed: 0 });
    const push = await person.device.next();
    expect(push).toMatchObject({ httpVersion, headers: { urgency: "high", ttl: "3600" } });
    expect(await person.deliveries()).toMatchObject([{ state: "accepted", shownAt: null }]);
    await markShown(person.actor, push.message.notification.data.deliveryId!, at(`${DAY} 06:01`));
    expect(await person.deliveries()).toMatchObject([{ shownAt: "2027-08-10T04:01:00.000Z" }]);
  });

  test.each<Reply>([406, 429, 500, 503, "drop"])("%s is tried again", async (reply) => {
    const person = await dueAtSix({}, service());
    person.device.replies.push(reply);
    expect(await world.pass()).toMatchObject({ sent: 0, retrying: 1 });
    expect(await world.pass()).toMatchObject({ sent: 0, retrying: 0 });
    await world.runUntil(`${DAY} 06:01`);
    expect(person.rings()).toEqual([`${SIX} Warfarin`]);
    expect(await person.deliveries()).toMatchObject([{ state: "accepted", attempts: 2 }]);
  });

  test("no answer times out and is tried again", async () => {
    const person = await dueAtSix({}, service());
    person.device.reply = "hang";
    expect(await world.pass(200)).toMatchObject({ retrying: 1 });
    person.device.reply = 201;
    await world.runUntil(`${DAY} 06:01`);
    expect(await person.deliveries()).toMatchObject([{ state: "accepted", attempts: 2 }]);
  });

  test("a redirect is not followed", async () => {
    const [person, elsewhere] = [await dueAtSix({}, service()), service().subscribe()];
    person.device.reply = { status: 307, headers: { location: elsewhere.subscription.endpoint } };
    await world.runUntil(`${DAY} 07:00`);
    expect([person.device.requests.length, elsewhere.requests.length]).toEqual([1, 0]);
  });
});

describe("retries", () => {
  test("wait for Retry-After", async () => {
    const person = await dueAtSix();
    person.device.replies.push({ status: 429, headers: { "retry-after": "600" } });
    await world.runUntil(`${DAY} 06:09`);
    expect(person.device.requests).toHaveLength(1);
    await world.runUntil(`${DAY} 06:10`);
    expect((await person.device.next()).headers.ttl).toBe("3000");
  });

  test("end with the dose's window", async () => {
    const person = await dueAtSix();
    person.device.reply = { status: 503, headers: { "retry-after": "1500" } };
    await world.runUntil(`${DAY} 09:00`);
    expect(person.device.requests).toHaveLength(3);
    expect(await person.deliveries()).toMatchObject([{ state: "expired", status: 503 }]);
  });

  test.each(["taken", "snoozed"] as const)("end once the dose is %s", async (action) => {
    const person = await dueAtSix();
    person.device.replies.push(503);
    await world.pass();
    await person.answer(person.medicine, SIX, action);
    await world.runUntil(`${DAY} 06:04`);
    expect(person.device.requests).toHaveLength(1);
    expect(await person.deliveries()).toMatchObject([{ state: "cancelled" }]);
  });

  test("give way to the next repeat", async () => {
    const person = await dueAtSix();
    await person.set({ repeatCount: 1 });
    person.device.replies.push({ status: 503, headers: { "retry-after": "1000" } });
    await world.runUntil(`${DAY} 07:00`);
    expect(person.rings()).toEqual([`${DAY} 06:15 Warfarin`]);
  });
});

describe("what is never tried again", () => {
  test.each([404, 410])("%i drops the subscription, and the app learns of it", async (status) => {
    const person = await dueAtSix();
    person.device.reply = status;
    expect(await world.pass()).toMatchObject({ sent: 0, failed: 1 });
    expect(await person.deliveries()).toMatchObject([{ state: "gone", acceptedAt: null }]);
    expect((await listSubscriptions(person.actor, { limit: 10 })).items).toEqual([]);
    const again = subscribe(person.actor, person.device.subscription);
    await expect(again).rejects.toMatchObject({ status: 409, code: "subscriptionGone" });
  });

  test.each([
    [400, "rejected"],
    [413, "rejected"],
    [401, "refused"],
    [403, "refused"],
  ])("%i is %s, and the subscription stays", async (status, state) => {
    const person = await dueAtSix();
    person.device.reply = status;
    await world.runUntil(`${DAY} 07:00`);
    const { id: subscriptionId } = person.subscription;
    expect(await person.deliveries()).toMatchObject([
      { state, status, attempts: 1, subscriptionId },
    ]);
  });

  test("changed keys reach the admin", async () => {
    await dueAtSix();
    expect(await checkReminders(world.now)).toEqual([]);
    const { publicKey, privateKey } = generateVAPIDKeys();
    vi.stubEnv("VAPID_PUBLIC_KEY", publicKey);
    expect(await checkReminders(world.now)).toEqual([expect.stringContaining("not a pair")]);
    vi.stubEnv("VAPID_PRIVATE_KEY", privateKey);
    const logged = vi.spyOn(log, "error");
    await world.pass();
    const facts = { host: world.push.host, status: 403, count: 1 };
    expect(logged).toHaveBeenCalledWith(facts, expect.stringContaining("VAPID"));
    expect(await checkReminders(world.now)).toEqual([expect.stringContaining("refused")]);
  });

  test("a host that is no longer allowed is not called", async () => {
    const person = await dueAtSix();
    vi.stubEnv("PUSH_ALLOWED_HOSTS", "");
    await world.pass();
    expect(person.device.requests).toEqual([]);
    expect(await person.deliveries()).toMatchObject([{ state: "blocked" }]);
  });
});

test("the admin learns that nothing is sending", async () => {
  await dueAtSix();
  expect(await checkReminders(at(`${DAY} 06:10`))).toEqual([expect.stringContaining("overdue")]);
});

describe("the text", () => {
  test("names no medicine unless names are on", async () => {
    const [quiet, named] = [await dueAtSix(), await dueAtSix({ locale: "pt-BR" })];
    await named.set({ namesInNotifications: true });
    await world.pass();
    const { text, message } = await quiet.device.next();
    expect(text).not.toMatch(/warfarin|tablet/i);
    expect(message).toMatchObject({
      web_push: 8030,
      notification: { lang: "en", navigate: `${process.env.APP_URL}/alarm` },
    });
    const { notification } = (await named.device.next()).message;
    expect(notification).toMatchObject({ lang: "pt-BR", body: "Warfarin 5 mg: 1 comprimido" });
  });

  test("of a password reset goes out only if its transaction commits", async () => {
    world.jumpTo(SIX);
    const person = await world.newPerson();
    const undone = transaction(async (tx) => {
      await notifyAccount(tx, person.id, "passwordReset", world.now);
      throw new Error("Undone");
    });
    await expect(undone).rejects.toThrow("Undone");
    await transaction((tx) => notifyAccount(tx, person.id, "passwordReset", world.now));
    expect(await world.pass()).toMatchObject({ sent: 1 });
    expect((await person.device.next()).message.notification.data.kind).toBe("account");
  });
});
