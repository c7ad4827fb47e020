import { expect, test } from "@playwright/test";
import { NOTIFICATION_LOCK } from "@/lib/offline/notification-turns";
import type { PushMessage } from "@/lib/reminders/message";
import { pressNotification, shownNotifications } from "@/tests/support/notifications";
import { dialogButton, installed, newPatient, openToday } from "@/tests/support/phone";
import { deliverPush } from "@/tests/support/push-browser";
import { daily } from "@/tests/support/regimens";

// What the service worker makes of a push. The journey test joins it to the real sender.

test.use({ permissions: ["notifications"] });

async function phoneWithTwoDoses(page) {
  const patient = await newPatient({
    Alphamol: daily({ "08:00": 1 }),
    Betamol: daily({ "08:00": 2 }),
  });
  await openToday(page, patient, "08:05");
  await installed(page);
  const doses = (await patient.doses()).map(({ id, dueAt, medicationId }) => ({
    id,
    dueAt: Date.parse(dueAt),
    closesAt: Date.parse(dueAt) + 3_600_000,
    snoozesLeft: 3,
    line: medicationId === patient.ids.Alphamol ? "Alphamol" : "Betamol",
  }));

  function push(ringAt = Date.now(), accountId = patient.id) {
    const { patientId } = patient;
    const data = {
      kind: "dose",
      accountId,
      patientId,
      ringAt,
      vibrate: true,
      doses,
      more: 0,
    } as const;
    const text = { title: "Time for your medicine", body: "Alphamol\nBetamol", lang: "en" };
    const message: PushMessage = {
      web_push: 8030,
      notification: { ...text, tag: "eight", navigate: page.url(), data },
    };
    return deliverPush(page, JSON.stringify(message));
  }
  return { patient, push };
}

async function storedNames(accountId) {
  const done = (request) =>
    new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open(`careloop-record-${accountId}`));
  const rows = await done(database.transaction("medications").objectStore("medications").getAll());
  database.close();
  return rows.map((row) => row.name);
}

/** Leaves the app, keeping a page from which a push can be delivered. */
const closeApp = (page) => page.goto("/manifest.webmanifest");

test("Taken works with the app closed and no network, and is sent when that returns", async ({
  page,
  context,
}) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await closeApp(page);
  await push();
  await expect
    .poll(() => shownNotifications(context))
    .toMatchObject([{ actions: ["taken", "snooze"], renotify: true }]);
  await context.setOffline(true);
  await pressNotification(context, "taken");
  expect(await patient.events()).toEqual([]);

  await push();
  await expect
    .poll(() => shownNotifications(context))
    .toMatchObject([{ title: "Already recorded", silent: true, actions: [] }]);
  await context.setOffline(false);
  await push();
  await expect.poll(patient.doses).toMatchObject([{ status: "taken" }, { status: "taken" }]);
  expect((await patient.events()).map((event) => event.quantity).sort()).toEqual([1, 2]);
});

test("after one is confirmed in the app, the notification is about the other alone", async ({
  page,
  context,
}) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await context.setOffline(true);
  await dialogButton(page, "I took it").click();
  await expect(page.getByRole("heading", { name: "Betamol" })).toBeVisible();
  await push();
  await expect.poll(() => shownNotifications(context)).toMatchObject([{ body: "Betamol" }]);
  await context.setOffline(false);
  await pressNotification(context, "snooze");
  await expect.poll(patient.events).toMatchObject([
    { medicationId: patient.ids.Alphamol, action: "taken" },
    { medicationId: patient.ids.Betamol, action: "snoozed", minutes: 10 },
  ]);
});

test("a reminder is kept when the open app reads the notifications as it arrives", async ({
  page,
  context,
}) => {
  const { push } = await phoneWithTwoDoses(page);
  await closeApp(page);
  await page.evaluate(async (lock) => {
    const registration = await navigator.serviceWorker.ready;
    const read = () =>
      navigator.locks.request(lock, () => registration.getNotifications()).then(read);
    void read();
  }, NOTIFICATION_LOCK);
  await push();
  await expect.poll(() => shownNotifications(context)).toHaveLength(1);
});

test("Taken on an old notification records only what is still open", async ({ page, context }) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await push();
  await expect.poll(() => shownNotifications(context)).toHaveLength(1);
  await dialogButton(page, "I took it").click();
  await expect.poll(patient.events).toHaveLength(1);
  await pressNotification(context, "taken");
  expect((await patient.events()).map((event) => event.medicationId)).toEqual([
    patient.ids.Alphamol,
    patient.ids.Betamol,
  ]);
});

test("a snooze with no network says that it cannot ring again", async ({ page, context }) => {
  const { push } = await phoneWithTwoDoses(page);
  await closeApp(page);
  await push();
  await expect.poll(() => shownNotifications(context)).toHaveLength(1);
  await context.setOffline(true);
  await pressNotification(context, "snooze");
  await expect
    .poll(() => shownNotifications(context))
    .toMatchObject([{ title: "Snoozed, but it cannot ring again", actions: ["taken"] }]);
});

test("the same push twice alerts once, and answering in the app closes it", async ({
  page,
  context,
}) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await push(1000);
  await expect.poll(() => shownNotifications(context)).toMatchObject([{ renotify: true }]);
  await push(1000);
  await expect.poll(() => shownNotifications(context)).toMatchObject([{ renotify: false }]);
  expect(await patient.events()).toEqual([]);
  await dialogButton(page, "I took both").click();
  await expect.poll(() => shownNotifications(context)).toEqual([]);
});

test("a dose that was undone on another device rings again", async ({ page, context }) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await dialogButton(page, "I took both").click();
  await expect.poll(patient.events).toHaveLength(2);
  await closeApp(page);
  await push(Date.parse("2066-03-09T08:30+01:00"));
  await expect
    .poll(() => shownNotifications(context))
    .toMatchObject([{ title: "Time for your medicine" }]);
});

test("a push brings the record up to date, for when the app is then opened offline", async ({
  page,
  context,
}) => {
  const { patient, push } = await phoneWithTwoDoses(page);
  await closeApp(page);
  await patient.api.patch(`${patient.path}/medications/${patient.ids.Alphamol}`, {
    name: "Alphanew",
  });
  await push();
  await expect.poll(() => shownNotifications(context)).toHaveLength(1);
  await expect.poll(() => page.evaluate(storedNames, patient.id)).toContain("Alphanew");
  await context.setOffline(true);
  await page.goto("/alarm");
  await expect(page.getByRole("heading", { name: "Alphanew" })).toBeVisible();
});

test("a push for another account shows nothing of it", async ({ page, context }) => {
  const { push } = await phoneWithTwoDoses(page);
  await push(Date.now(), crypto.randomUUID());
  await expect
    .poll(() => shownNotifications(context))
    .toMatchObject([{ body: "Open Careloop.", actions: [] }]);
});
