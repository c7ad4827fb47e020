import { expect } from "@playwright/test";
import { remindOfDuty } from "@/lib/duty/server/remind";
import { db } from "@/lib/platform/db/db";
import { HOUR, toIso } from "@/lib/platform/time/zone";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { newPracticeAt, newSite, zoneAtNoon } from "@/tests/support/desk";
import { pressNotification, shownNotifications } from "@/tests/support/notifications";
import { button, dialogButton, installed, PASSWORD } from "@/tests/support/phone";
import { connectPush, deliverPush, test } from "@/tests/support/push-browser";
import { signIn } from "@/tests/support/sign-in";

test.use({ permissions: ["notifications"] });

test("a visit rings by push and offline, and is confirmed and cancelled from its reminder", async ({
  page,
  context,
  browser,
  push,
}) => {
  const practice = await newPractice({
    service: { preparation: "Bring your list of medicines." },
  });
  const ana = await newAccount({ password: PASSWORD });
  const { id, start } = await practice.book(ana, `${practice.day(5)} 15:00`);
  const stored = async () => (await ana.api.get(`/api/v1/appointments/${id}`)).body;
  const phone = await connectPush(context, push);
  await signIn(page, { ...ana, password: PASSWORD });

  await test.step("she adds a time of her own", async () => {
    await page.goto("/settings/visits");
    await page.getByLabel("Choose the times").check();
    await page.getByLabel("How many").fill("2000");
    await button(page, "Add reminder").click();
    await expect(page.getByText("from 5 minutes to 60 days")).toBeVisible();
    await page.getByLabel("How many").fill("48");
    await button(page, "Add reminder").click();
    await expect
      .poll(async () => (await ana.api.get(`${ana.path}/visit-reminders`)).body.items[0].minutes)
      .toEqual([2880, 1800, 30]);
    await expectAccessible(page);
  });

  const reminder = await test.step("a push is confirmed with its button", async () => {
    await installed(page);
    await expect.poll(() => db().pushSubscription.count({ where: { accountId: ana.id } })).toBe(1);
    await db().visitPlan.update({ where: { id }, data: { nextRingAt: new Date() } });
    await expect.poll(() => phone.device!.received()).toHaveLength(1);
    const text = JSON.stringify(phone.device!.received()[0]!.message);
    await deliverPush(page, text);
    await expect
      .poll(() => shownNotifications(context))
      .toMatchObject([{ title: expect.stringMatching(/15:00$/), actions: ["confirm", "cancel"] }]);
    await pressNotification(context, "confirm");
    expect((await stored()).confirmedAt).not.toBeNull();
    return text;
  });

  await test.step("the open app rings offline, where a cancellation says that it failed", async () => {
    await context.setOffline(true);
    await page.clock.setSystemTime(Date.parse(start) - 48 * HOUR + 10_000);
    await expect(page.getByRole("dialog")).toContainText("Bring your list of medicines.");
    await dialogButton(page, "I cannot come").click();
    await dialogButton(page, "Yes, cancel it").click();
    await expect(page.getByRole("dialog").getByRole("alert")).toContainText("not cancelled yet");
    expect((await stored()).status).toBe("booked");
  });

  await test.step("online it is cancelled, and a push that comes late does not ring", async () => {
    await context.setOffline(false);
    await dialogButton(page, "Yes, cancel it").click();
    await expect(page.getByText("This visit is cancelled")).toBeVisible();
    await expect.poll(() => shownNotifications(context)).toEqual([]);
    await expectAccessible(page);
    await deliverPush(page, reminder);
    await expect
      .poll(() => shownNotifications(context))
      .toMatchObject([{ title: "A visit has changed", silent: true, actions: [] }]);
  });

  await test.step("a doctor with no record gets a duty reminder, and states a delay", async () => {
    const site = await newSite(zoneAtNoon());
    const options = { doctor: { password: PASSWORD }, roster: { weekly: [] } };
    const { doctor, ids, roomId } = await newPracticeAt(site, options);
    const office = await browser.newContext({ permissions: ["notifications"] });
    const computer = await connectPush(office, push);
    const desk = await office.newPage();
    await signIn(desk, { ...doctor, password: PASSWORD });
    await desk.goto("/staff/notices");
    const where = { accountId: doctor.id };
    await expect.poll(() => db().pushSubscription.count({ where })).toBe(1);
    await desk.getByLabel("Before my first shift").selectOption("24 hours before");
    await expect(desk.getByText("Duty reminder saved")).toBeVisible();
    const soon = toIso(Math.ceil(Date.now() / HOUR + 2) * HOUR);
    const visit = { ...ids, roomId, patientId: ana.patientId, start: soon, offRoster: true };
    const { body: booked } = await doctor.api.post("/api/v1/appointments", visit);
    await remindOfDuty(Date.now());
    await expect.poll(() => computer.device!.received()).not.toEqual([]);
    await deliverPush(desk, JSON.stringify(computer.device!.received()[0]!.message));
    await expect
      .poll(() => shownNotifications(office))
      .toMatchObject([{ title: expect.stringContaining("You are on duty") }]);
    await desk.reload();
    await expect(desk.getByRole("link", { name: /You are on duty/ })).toBeVisible();
    await expectAccessible(desk);

    await desk.goto(`/staff/diary?site=${site.id}`);
    await button(desk, /^On time: Dr Test/).click();
    await desk.getByLabel("20 min").check();
    await dialogButton(desk, "Save").click();
    await expect(button(desk, /^20 min late/)).toBeVisible();
    await office.close();
    await page.clock.setSystemTime(Date.now());
    await page.goto(`/visits/view?id=${booked.id}`);
    await expect(page.getByText("Running about 20 minutes late")).toBeVisible();
  });
});
