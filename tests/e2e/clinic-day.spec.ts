import { expect } from "@playwright/test";
import { changeRules } from "@/lib/clinic/server/rules";
import { db } from "@/lib/platform/db/db";
import { newPracticeAt, newSite } from "@/tests/support/desk";
import { NOON_ZONE } from "@/tests/support/due-soon";
import { pairKiosk } from "@/tests/support/kiosk";
import { shownNotifications } from "@/tests/support/notifications";
import { button, dialogButton, follow, installed, newPatient, pickUp } from "@/tests/support/phone";
import { connectPush, receive, test } from "@/tests/support/push-browser";
import { signIn } from "@/tests/support/sign-in";

// Every clock here is real.
test.use({ timezoneId: NOON_ZONE, permissions: ["notifications"] });

const DESKTOP = { viewport: { width: 1280, height: 800 } };

test("a cancelled visit goes to a waiting patient, who checks in and appears at reception", async ({
  page: annPage,
  context,
  browser,
  push,
  server,
}) => {
  const site = await newSite(NOON_ZONE);
  const practice = await newPracticeAt(site, { service: { name: "Afternoon clinic" } });
  await changeRules(practice.admin, { cancelHours: 1 });
  const ann = await newPatient({}, { name: "Ann Example", zone: NOON_ZONE });
  const bob = await newPatient({}, { name: "Bob Example", zone: NOON_ZONE });
  const receptionist = await newPatient({}, { roles: ["receptionist"] });
  const bobs = await practice.book(bob, `${practice.day(9)} 10:00`);
  const visitsOf = async ({ api, path }) => (await api.get(`${path}/appointments`)).body.items;
  const annPhone = await connectPush(context, push);
  const [bobPage, desk] = [await browser.newPage(), await browser.newPage(DESKTOP)];

  await test.step("Ann books this afternoon", async () => {
    await signIn(annPage, ann);
    await annPage.goto("/visits");
    await follow(annPage, "Book a visit", /By kind of visit/, /Afternoon clinic/);
    await button(annPage, "Calendar").click();
    await button(annPage, "16:30").click();
    await button(annPage, "Book this visit").click();
    await expect(annPage.locator("h1")).toHaveText("The visit is booked");
    await installed(annPage);
    await expect.poll(() => annPhone.device).not.toBeNull();
  });

  await test.step("Bob asks for something sooner, and reception opens the diary", async () => {
    await signIn(bobPage, bob);
    await bobPage.goto(`/visits/view?id=${bobs.id}`);
    await button(bobPage, "Offer me something sooner").click();
    await button(bobPage, "Join the waiting list").click();
    await expect(bobPage.getByRole("group", { name: "Waiting for a sooner time" })).toBeVisible();
    await signIn(desk, receptionist);
    await desk.goto(`/staff/diary?site=${site.id}`);
    await expect(desk.getByRole("button", { name: /Ann Example/ })).toBeVisible();
  });

  await test.step("Ann is reminded, and cancels from the reminder", async () => {
    const [{ id }] = await visitsOf(ann);
    const { nextRingAt } = await db().visitPlan.findUniqueOrThrow({ where: { id } });
    expect(+nextRingAt).toBe(practice.at(`${practice.day(0)} 16:00`));
    // It is brought forward, so that the test need not wait until then.
    await db().visitPlan.update({ where: { id }, data: { nextRingAt: new Date() } });

    const { message } = await receive(annPage, annPhone, (data) => data.visit?.isReminder);
    await expect.poll(() => shownNotifications(context)).toHaveLength(1);
    const [shown] = await shownNotifications(context);
    expect(shown.title + shown.body).toContain("16:30");
    expect(shown.title + shown.body).not.toContain("Afternoon clinic");
    await annPage.goto(message.notification.navigate);
    await annPage.getByText("I cannot come").click();
    await dialogButton(annPage, "Yes, cancel it").click();
    await expect(annPage.getByText("This visit is cancelled")).toBeVisible();
  });

  await test.step("Bob accepts the offer", async () => {
    const waiting = `/api/v1/appointments/${bobs.id}/waiting`;
    await expect.poll(async () => (await bob.api.get(waiting)).body.offer).not.toBeNull();
    await pickUp(bobPage);
    await button(bobPage, "Take this time").click();
    await expect
      .poll(() => visitsOf(bob))
      .toMatchObject([{ start: practice.iso(`${practice.day(0)} 16:30`) }]);
    await bobPage.close();
  });

  await test.step("he checks in at the kiosk, and appears at reception with no reload", async () => {
    const kiosk = await browser.newPage(DESKTOP);
    await pairKiosk(kiosk, site.id);
    await expect(kiosk.getByRole("heading", { name: "Welcome" })).toBeVisible();
    await kiosk.keyboard.type(`${bobs.checkInCode}\n`);
    await button(kiosk, "Yes, check me in").click();
    await expect(kiosk.getByText("A1", { exact: true })).toBeVisible();
    await expect(desk.getByRole("region", { name: "Waiting room (1)" })).toContainText("A1 Bob");
    await expect(desk.getByRole("button", { name: /Ann Example/ })).toBeHidden();
    await kiosk.close();
  });

  await desk.close();
  await changeRules(practice.admin, { cancelHours: 24 });
  expect(server.output()).not.toContain("Example");
});
