import { expect, type Page } from "@playwright/test";
import { addMedications } from "@/lib/medications/server/add";
import { db } from "@/lib/platform/db/db";
import { instantToWall, MINUTE, toIso } from "@/lib/platform/time/zone";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { newCarer } from "@/tests/support/circle";
import { pressNotification, shownNotifications } from "@/tests/support/notifications";
import { button, installed, PASSWORD } from "@/tests/support/phone";
import { connectPush, deliverPush, test } from "@/tests/support/push-browser";
import type { PushDevice } from "@/tests/support/push-device";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { signIn } from "@/tests/support/sign-in";

// Every clock here is real. These people live where it is about noon, far from a change of day.
const hoursWest = new Date().getUTCHours() - 12;
const zone = `Etc/GMT${hoursWest < 0 ? "" : "+"}${hoursWest}`;

test.use({ timezoneId: zone, permissions: ["notifications"] });

type Account = Awaited<ReturnType<typeof newAccount>>;

/** Medicines that were entered this morning, with doses that fell due some minutes ago. */
async function addOverdue({ actor, patientId }: Account, names: string[], minutesAgo: number[]) {
  const now = Date.now();
  const walls = minutesAgo.map((minutes) => instantToWall(now - minutes * MINUTE, zone));
  const rule = daily(Object.fromEntries(walls.map(({ time }) => [time, 1])));
  const schedule = scheduleOf(walls[0]!.date, rule);
  const common = { unit: "tablet", schedule, createdAt: toIso(now - 300 * MINUTE) };
  await addMedications(
    actor,
    patientId,
    names.map((name) => ({ ...common, name })),
  );
}

/** Waits for a push with this title, and hands it to the browser. */
async function receive(page: Page, device: PushDevice, title: RegExp) {
  let push = await device.next(15_000);
  while (!title.test(push.message.notification.title)) push = await device.next(15_000);
  await deliverPush(page, push.text);
  await expect
    .poll(() => shownNotifications(page.context()))
    .toContainEqual(expect.objectContaining({ title: expect.stringMatching(title) }));
}

test("a carer sets alerts up, answers one from its notification, and reads the inbox", async ({
  page,
  context,
  push,
}) => {
  const ana = await newAccount({ name: "Ana", zone });
  const bea = await newCarer(ana, "family", { name: "Bea", zone, password: PASSWORD });
  await newCarer(ana, "family", { name: "Caio" });
  const link = (name: string | RegExp) => page.getByRole("link", { name });
  const alerts = async () => (await ana.api.get(`${ana.path}/alerts`)).body.items;
  const phone = await connectPush(context, push);
  await signIn(page, { ...bea, password: PASSWORD });
  await page.goto(`/alerts?for=${ana.patientId}`);
  await expect(page.getByText("No open alerts")).toBeVisible();
  await installed(page);
  await expect
    .poll(async () => (await bea.api.get("/api/v1/push-subscriptions")).body.items)
    .toHaveLength(1);

  await test.step("set the wait, a notice and the emergency contact", async () => {
    await link(/Alert settings/).click();
    await expect(page.getByText("Notifications are off for Caio")).toBeVisible();
    await expect(page.getByText(/not set up to send email/)).toBeVisible();
    await page.getByLabel("Tell carers after").selectOption("5");
    await expect(page.getByText(/Bea is told after 5 minutes/)).toBeVisible();
    await page.getByRole("switch", { name: "A dose was missed" }).click();
    await button(page, "Add an emergency contact").click();
    await page.getByLabel("Name").fill("Dora <b>");
    await page.getByLabel("Phone number").fill("555 0142");
    await button(page, "Save").click();
    await expect(page.getByText(/not a whole phone number/)).toBeVisible();
    await page.getByLabel("Phone number").fill("+1 202 555 0142");
    await button(page, "Save").click();
    await expect(page.getByText(/With no email address/)).toBeVisible();
    await expectAccessible(page);
    expect((await bea.api.get(`${ana.path}/notice-choices`)).body.missed).toBe(false);
    await expect.poll(async () => (await ana.api.get(ana.path)).body.escalateAfterMinutes).toBe(5);
    await button(page, "Back").click();
  });

  await test.step("say “I’m on it” on the notification, then let go and take it again", async () => {
    await addOverdue(ana, ["Testamol"], [7]);
    await receive(page, phone.device!, /Ana has not answered/);
    await expect(page.getByRole("article")).toContainText("no phone has notifications turned on");
    await pressNotification(context, "onIt");
    expect(await alerts()).toMatchObject([{ claimedBy: { name: "Bea" }, handOnAt: null }]);
    expect(await shownNotifications(context)).toMatchObject([
      { title: "You are on it. Tap to see more." },
    ]);
    await button(page, "I can’t after all").click();
    await expect(page.getByText("Alerted: you and Caio.")).toBeVisible();
    // The second tap must not land on "Record as taken".
    await button(page, "I’m on it").dblclick({ delay: 150 });
    await button(page, "Close the alert").click();
    await expect(page.getByText("Closed by Bea.")).toBeVisible();
  });

  await test.step("three misses offer a call, and a side effect says what it is", async () => {
    // A dose is missed once the next is due, so three of these are.
    await addOverdue(ana, ["Otheramol"], [3, 2, 1, 0]);
    // What is over before anyone watches is history, unless the watch is behind, as after downtime.
    const data = { checkAt: new Date(Date.now() - 5 * MINUTE) };
    await db().watch.update({ where: { patientId: ana.patientId }, data });
    await receive(page, phone.device!, /Ana has missed several doses/);
    const effects = [{ name: "Dizzy", severity: "severe" }];
    await ana.api.post(`${ana.path}/side-effects`, { effects });
    await receive(page, phone.device!, /Please check on Ana/);
    await expect(link(/Call Dora <b>/)).toHaveAttribute("href", "tel:+12025550142");
    await expect(page.getByText(/emergency contact was not reached/)).toBeVisible();
    await expect(page.getByRole("article", { name: /side effect/ })).toContainText(/Dizzy.*Severe/);
    await expectAccessible(page);
  });

  await test.step("the inbox counts, and is read", async () => {
    await link("People").click();
    await link(/Inbox, \d/).click();
    await expect(link(/Please check on Ana.*New/)).toBeVisible();
    await expectAccessible(page);
    await expect.poll(async () => (await bea.api.get("/api/v1/inbox/unread")).body.unread).toBe(0);
  });

  await test.step("set quiet hours", async () => {
    await link(/Quiet hours/).click();
    await page.getByRole("switch", { name: /Use quiet hours/ }).click();
    await page.getByLabel("From", { exact: true }).fill("21:30");
    await expectAccessible(page);
    await button(page, "Save").click();
    await expect(page.getByText("Quiet hours saved")).toBeVisible();
    const { body } = await bea.api.get("/api/v1/me/quiet-hours");
    expect(body).toMatchObject({ isOn: true, from: "21:30" });
  });

  await test.step("her own reminder goes, dose by dose, as her carer records them", async () => {
    const edu = await newCarer(bea, "family", { name: "Edu" });
    await page.goto("/manifest.webmanifest");
    await addOverdue(bea, ["Alphamol", "Betamol"], [1]);
    await receive(page, phone.device!, /Time for/);
    const { date } = instantToWall(Date.now(), zone);
    const doses = (await edu.api.get(`${bea.path}/doses?from=${date}&to=${date}`)).body.items;
    const reminders = async () =>
      (await shownNotifications(context)).filter(({ tag }) => tag.startsWith("dose-"));
    const rest = { body: expect.stringMatching(/recorded already/), actions: ["taken", "snooze"] };
    for (const left of [[rest], []]) {
      const doseId = doses.pop().id;
      await edu.api.post(`${bea.path}/dose-events`, { doseId, action: "taken" });
      await receive(page, phone.device!, /Edu recorded a dose of yours as taken/);
      await expect.poll(reminders).toMatchObject(left);
    }
  });
});
