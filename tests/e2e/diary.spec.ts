import { expect, test } from "@playwright/test";
import { db } from "@/lib/platform/db/db";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { newPracticeAt, newSite, zoneAtNoon } from "@/tests/support/desk";
import { PASSWORD } from "@/tests/support/people";
import { signIn } from "@/tests/support/sign-in";

test("reception's day: requests, a live diary, moves, steps, a walk-in and a series", async ({
  page,
}) => {
  const site = await newSite(zoneAtNoon());
  const ada = await newPracticeAt(site, { doctor: { name: "Dr Ada" } });
  const scan = { name: "Scan", booking: "request" as const };
  const bea = await newPracticeAt(site, { doctor: { name: "Dr Bea" }, service: scan }, "Room 2");
  const [ann, bob] = [
    await newAccount({ name: "Ann Diarist" }),
    await newAccount({ name: "Bob Diarist" }),
  ];
  const { email } = await newAccount({ roles: ["receptionist"], password: PASSWORD });
  const today = ada.day(0);
  const asked = await bea.book(ann, `${today} 16:00`);
  const refused = await bea.book(bob, `${today} 16:30`);

  const sheet = page.getByRole("dialog");
  const press = (name: string, within = page.locator("body")) =>
    within.getByRole("button", { name, exact: true }).click();
  const block = (column: string, name: RegExp) =>
    page.getByRole("group", { name: column }).getByRole("button", { name });
  const stored = (id: string) => db().appointment.findUniqueOrThrow({ where: { id } });

  async function pickPatient(name: string) {
    await sheet.getByRole("combobox").fill(name);
    await sheet.getByRole("option", { name }).click();
  }

  await page.setViewportSize({ width: 1280, height: 900 });
  await signIn(page, { email, password: PASSWORD });

  await test.step("approves one request, and declines another with a reason", async () => {
    await page.goto("/staff/attention");
    await press("Approve: Ann Diarist");
    await expect(page.getByText("Approved the request of Ann Diarist.")).toBeVisible();
    await expectAccessible(page);
    await press("Decline: Bob Diarist");
    await press("Decline the request");
    await expect(sheet.getByRole("alert")).toHaveText("Give the patient a reason.");
    await sheet.getByLabel("Reason").fill("See your own doctor first.");
    await press("Decline the request");
    await expect(sheet).toBeHidden();
    expect([(await stored(asked.id)).status, (await stored(refused.id)).status]).toEqual([
      "booked",
      "declined",
    ]);
  });

  await test.step("sees a booking appear by itself", async () => {
    await page.goto(`/staff/diary?site=${site.id}`);
    await expect(block("Dr Bea", /Ann Diarist · 16:00/)).toBeVisible();
    await ada.book(ann, `${today} 14:00`);
    await expect(block("Dr Ada", /Ann Diarist · 14:00/)).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("drags it, gives the reason that short notice needs, and undoes that", async () => {
    await block("Dr Ada", /Ann Diarist/).dragTo(block("Dr Ada", /Book 15:00/), { force: true });
    await sheet.getByLabel("Reason").fill("An urgent case.");
    await press("Move the visit");
    await expect(block("Dr Ada", /Ann Diarist · 15:00/)).toBeVisible();
    await press("Undo");
    await expect(block("Dr Ada", /Ann Diarist · 14:00/)).toBeVisible();
  });

  await test.step("moves it to another doctor by keyboard", async () => {
    await block("Dr Ada", /Ann Diarist/).focus();
    for (const key of ["m", "ArrowRight", "Shift+ArrowDown", "ArrowDown", "Enter"]) {
      await page.keyboard.press(key);
    }
    await expect(sheet).toContainText("do not usually offer this service");
    await sheet.getByRole("radio", { name: "The patient" }).check();
    await press("Move the visit");
    await expect(block("Dr Bea", /Ann Diarist · 14:35/)).toBeFocused();
  });

  await test.step("checks her in, calls her, and takes the call back", async () => {
    await page.keyboard.press("Enter");
    await press("Has arrived");
    await press("Call: Ann Diarist");
    await expect(block("Dr Bea", /Ann Diarist · 14:35 · In the room/)).toBeVisible();
    await press("Undo");
    await expect(page.getByRole("region", { name: "Waiting room (1)" })).toContainText("A1 Ann");
  });

  await test.step("fits a walk-in in", async () => {
    await press("Walk-in");
    await pickPatient("Bob Diarist");
    await sheet.getByLabel("Service").selectOption(ada.service.id);
    await press("Add to the waiting room");
    await expect(page.getByRole("region", { name: "Waiting room (2)" })).toContainText("A2 Bob");
  });

  await test.step("books a series from a free cell, around a clash, and cancels the rest", async () => {
    await ada.book(ann, `${ada.day(7)} 15:00`);
    await block("Dr Ada", /Book 15:00/).click();
    await pickPatient("Bob Diarist");
    await sheet.getByLabel("Repeat").selectOption("Every week");
    await sheet.getByRole("checkbox", { name: /15:00 is taken/ }).check();
    await expectAccessible(page);
    await press("Book 6 visits");

    await page.getByRole("radio", { name: "Week" }).check();
    await press("Next week");
    await page.getByRole("button", { name: /Bob Diarist · 14:30/ }).click();
    await press("Cancel visit");
    await sheet.getByRole("radio", { name: "This and the 4 after it" }).check();
    await press("Cancel 5 visits");
    await expect(page.getByText("Cancelled 5 visits of Bob Diarist.")).toBeVisible();
    await expect(page.getByRole("button", { name: /Bob Diarist · 14:30/ })).toBeHidden();
    const where = { patientId: bob.patientId, series: { isNot: null } };
    const series = await db().appointment.findMany({ where, orderBy: { start: "asc" } });
    expect(series.map(({ status }) => status)).toEqual(["booked", ...Array(5).fill("cancelled")]);
    await press("Undo");
    await expect(page.getByText("Undone.")).toBeVisible();
    expect(await db().appointment.count({ where: { ...where, status: "booked" } })).toBe(6);
  });

  await test.step("fits a phone", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await press("Menu");
    await expect(page.getByRole("link", { name: "Your account" })).toBeInViewport();
  });
});
