import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import ICAL from "ical.js";
import { expectAccessible } from "@/tests/support/accessible";
import { medicine, withMedicine } from "@/tests/support/medicines";
import { connectPush, deliverPush, test } from "@/tests/support/push-browser";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { releaseWorker } from "@/tests/support/service-worker";
import { signIn } from "@/tests/support/sign-in";

const PAGE = "/settings/reminders";
const ON = "Reminders are on for this device";
const OFF = "Reminders are off on this device";
const password = "a long and private phrase";

async function signedIn(page: Page, locale?: string) {
  const account = await withMedicine({}, { password, locale, zone: "UTC" });
  await signIn(page, { ...account, password });
  const subscriptions = async () =>
    (await account.api.get("/api/v1/push-subscriptions")).body.items;
  return { ...account, subscriptions };
}

const button = (page: Page, name: string) => page.getByRole("button", { name });
const row = (page: Page, text: string) => page.getByRole("listitem").filter({ hasText: text });

test("Today says that reminders are off, and one tap turns them on", async ({ page, push }) => {
  const context = page.context();
  const phone = await connectPush(context, push);
  // No test can press the browser's own prompt, so this stands in for the person's Allow.
  await context.exposeFunction("allow", () => context.grantPermissions(["notifications"]));
  await context.addInitScript(`{
    let permission = "default";
    Object.defineProperty(Notification, "permission", { get: () => permission });
    Notification.requestPermission = async () => (await allow(), (permission = "granted"));
  }`);
  const { subscriptions } = await signedIn(page);
  await page.goto("/today");
  await expect(page.getByText(OFF)).toBeVisible();
  await expectAccessible(page);
  expect(phone.device).toBeNull();
  await button(page, "Turn on reminders").click();
  await expect.poll(subscriptions).toHaveLength(1);
  await expect(page.getByText(OFF)).toBeHidden();
});

test("a test is followed from the server to the notification", async ({ page, context, push }) => {
  const phone = await connectPush(context, push);
  await context.grantPermissions(["notifications"]);
  await signedIn(page);
  await page.goto(PAGE);
  await expect(page.getByText("None has been sent yet.")).toBeVisible();
  await button(page, "Send a test").click();
  const { text } = await phone.device!.next();
  await expect(row(page, "Test").getByText("Sent", { exact: true })).toBeVisible();
  await expect(page.getByText("The test is on its way")).toBeVisible();

  await deliverPush(page, text);
  await expect(page.getByText("The test arrived on this device.")).toBeVisible();
  await expect(row(page, "Test").getByText("Arrived")).toBeVisible();
  await page.getByText("Android phones").click();
  await expect(page.getByText("choose Unrestricted")).toBeVisible();
  await expectAccessible(page);
});

test("a dead, lost or foreign subscription is replaced at launch", async ({ page, push }) => {
  const phone = await connectPush(page.context(), push);
  await page.context().grantPermissions(["notifications"]);
  const { api, subscriptions } = await signedIn(page);
  async function launch() {
    await page.goto(PAGE);
    await expect(page.getByText(ON)).toBeVisible();
    return phone.device!;
  }

  const first = await launch();
  expect(await launch()).toBe(first);

  // An open app would replace the dead one before the test could see that it is gone.
  await page.goto("/manifest.webmanifest");
  first.reply = 410;
  await api.post(`/api/v1/push-subscriptions/${(await subscriptions())[0].id}/test`);
  await expect.poll(subscriptions).toEqual([]);
  expect(await launch()).not.toBe(first);
  await expect(row(page, "no longer connected")).toContainText("Not sent");
  await expectAccessible(page);

  phone.device = null;
  await launch();
  expect(await subscriptions()).toHaveLength(2);

  phone.device = push.subscribe(Buffer.alloc(65, 4).toString("base64url"));
  expect((await launch()).serverKey).toBe(process.env.VAPID_PUBLIC_KEY);
});

const OBSTACLES = {
  "are blocked": `Object.defineProperty(Notification, "permission", { value: "denied" })`,
  "tap Share": `delete window.PushManager; navigator.standalone = false`,
  "cannot get reminders": `delete window.PushManager`,
  "only at an address that starts with https": `Object.defineProperty(window, "isSecureContext", { value: false })`,
  "could not connect": `Object.defineProperty(Notification, "permission", { value: "granted" });
    PushManager.prototype.getSubscription = async () => null;
    PushManager.prototype.subscribe = () => Promise.reject(new DOMException("", "AbortError"))`,
};

for (const [advice, script] of Object.entries(OBSTACLES)) {
  test(`Today leads to the advice "${advice}"`, async ({ page }) => {
    await page.addInitScript(script);
    await signedIn(page);
    if (advice === "could not connect") await releaseWorker(page.context());
    await page.goto("/today");
    await page.getByRole("link", { name: "Turn on reminders" }).click();
    await expect(row(page, advice).getByText("No", { exact: true })).toBeVisible();
    await expect(page.getByText(OFF)).toBeVisible();
    await expect(button(page, "Send a test")).toBeHidden();
  });
}

test("with no network, the calendar file holds 14 days and no medicine", async ({ page, push }) => {
  await connectPush(page.context(), push);
  await page.context().grantPermissions(["notifications"]);
  const { api, path } = await signedIn(page);
  const silent = { schedule: scheduleOf("2025-03-01", daily({ "20:00": 1 })), remindersOn: false };
  await api.post(`${path}/medications`, { ...medicine, ...silent });
  await api.post(`${path}/medications`, medicine);
  await page.goto(PAGE);
  await expect(page.getByText(ON)).toBeVisible();

  await page.context().setOffline(true);
  await page.reload();
  await expect(page.getByText("Careloop cannot check right now")).toBeVisible();
  await expect(page.getByText("This list needs the internet.")).toBeVisible();
  const download = page.waitForEvent("download");
  await button(page, "Save a calendar file").click();
  const file = readFileSync(await (await download).path(), "utf8");
  await expectAccessible(page);

  const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent");
  const seen = events.map((event) => [
    String(event.getFirstPropertyValue("dtstart")).slice(11),
    event.getFirstPropertyValue("summary"),
    event.getFirstSubcomponent("valarm")?.getFirstPropertyValue("description"),
  ]);
  expect(seen).toEqual(Array(14).fill(["08:00:00Z", "Open Careloop", "Open Careloop"]));
  expect(file).not.toContain(medicine.name);
});
