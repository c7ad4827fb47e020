import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { button, dialogButton, newPatient, openToday, setClock } from "@/tests/support/phone";
import { daily } from "@/tests/support/regimens";

const statuses = async (patient, date?) => (await patient.doses(date)).map((dose) => dose.status);

test("the day in order: the next thing on top, one block for each time, and a now line", async ({
  page,
}) => {
  const patient = await newPatient({
    Alphamol: daily({ "08:00": 1, "20:00": 0.5 }),
    Betamol: daily({ "08:00": 2 }),
  });
  await openToday(page, patient, "13:02");
  await expect(page.getByText(/Next at 20:00, in 6 hours/)).toBeVisible();
  await expect(page.getByRole("region", { name: "Your day" }).locator("ol > li")).toHaveText([
    /08:00.*2 medicines.*Not taken.*Alphamol.*Betamol/,
    /Now 13:0\d/,
    /20:00.*Alphamol/,
  ]);
  await button(page, /20:00\s*Evening/).click();
  await expect(page.getByText("Half a tablet")).toBeVisible();
  await expectAccessible(page);
});

test("one tap takes the open dose and not the missed ones, and undo takes it back", async ({
  page,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "11:00": 1, "15:00": 1, "19:00": 1 }) });
  await openToday(page, patient, "19:30");
  await dialogButton(page, "Close").click();
  await expectAccessible(page);
  await button(page, "I took it").dblclick();
  await expect.poll(() => statuses(patient)).toEqual(["upcoming", "upcoming", "taken"]);
  expect(await patient.events()).toHaveLength(1);
  await button(page, "Undo").click();
  await expect(page.getByRole("heading", { name: "Due at 19:00" })).toBeVisible();
  await expect.poll(() => statuses(patient)).not.toContain("taken");
});

test("last night's dose is confirmed after midnight, and tonight's stays", async ({ page }) => {
  const patient = await newPatient({ Alphamol: daily({ "23:00": 1 }) });
  await openToday(page, patient, "00:20");
  await page
    .getByRole("region", { name: "Last night" })
    .getByRole("button", { name: /^Alphamol/ })
    .click();
  await dialogButton(page, "I took it just now").click();
  await expect.poll(() => statuses(patient, "2066-03-08")).toEqual(["taken"]);
  await expect(page.getByText(/1 hour and 2\d minutes late/)).toBeVisible();
  expect(await statuses(patient)).toEqual(["upcoming"]);
});

test("a past day is corrected from the calendar, with its real time and amount", async ({
  page,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "20:00": 1 }) });
  await openToday(page, patient, "10:00");
  await setClock(page, "10:00", "2066-04-26");
  await page.getByRole("link", { name: "Health" }).click();
  await page.getByRole("link", { name: /^Calendar/ }).click();
  await expect(page.getByRole("heading", { name: /2066/ })).toBeVisible();
  await page.reload();
  await button(page, "Previous month").click();
  await button(page, /^Monday,? 8 March: Some not taken/).click();
  await button(page, /^Alphamol/).click();
  await expectAccessible(page);
  await dialogButton(page, "Another time or amount").click();
  await page.getByLabel("Time", { exact: true }).fill("22:15");
  await page.getByLabel("How much?").fill("a bit");
  await dialogButton(page, "Record as taken").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Use a number");
  await expectAccessible(page);
  await page.getByLabel("How much?").fill("10");
  await expect(page.getByText("more than the 1 tablet in your schedule")).toBeVisible();
  await page.getByLabel("How much?").fill("0,5");
  await dialogButton(page, "Record as taken").click();

  await expect(button(page, /^Monday,? 8 March: All taken/)).toBeVisible();
  await expect
    .poll(() => patient.doses("2066-03-08"))
    .toMatchObject([{ takenAt: "2066-03-08T22:15:00+01:00", takenQuantity: 0.5 }]);
  await expectAccessible(page);

  await button(page, /^Alphamol/).click();
  await dialogButton(page, "I skipped it instead").click();
  await page.getByLabel("I ran out").check();
  await dialogButton(page, "Skip this dose").click();
  await expect.poll(() => statuses(patient, "2066-03-08")).toEqual(["skipped"]);
  await button(page, "Undo").click();
  await expect
    .poll(() => patient.doses("2066-03-08"))
    .toMatchObject([{ takenAt: "2066-03-08T22:15:00+01:00" }]);
});

test("an as-needed dose past its limit warns, and is recorded and flagged if taken anyway", async ({
  page,
}) => {
  const patient = await newPatient({
    Gammamol: { kind: "asNeeded", quantity: 1, minHours: 6, maxQuantityPer24h: 4 },
  });
  await openToday(page, patient, "10:00");
  await button(page, /Gammamol.*Record/).click();
  await page.getByLabel("Time", { exact: true }).fill("09:00");
  await dialogButton(page, "Record as taken").click();
  await button(page, /Gammamol.*Next allowed/).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    "Next allowed: Today at 15:00",
  );
  await expectAccessible(page);
  await dialogButton(page, "I already took it: record it").click();
  await expect(page.getByText("Over the limit")).toBeVisible();
  await expect.poll(patient.events).toMatchObject([{ overLimit: false }, { overLimit: true }]);
});

test("two devices that confirm one dose offline make one dose, and one undo clears it", async ({
  page,
  browser,
  baseURL,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  const other = await browser.newPage({ baseURL });
  for (const device of [page, other]) {
    await openToday(device, patient, "08:05");
    await expect(dialogButton(device, "I took it")).toBeVisible();
    await device.context().setOffline(true);
  }
  for (const device of [page, other]) await dialogButton(device, "I took it").click();
  for (const [index, device] of [page, other].entries()) {
    await device.context().setOffline(false);
    await expect.poll(patient.events).toHaveLength(index + 1);
  }
  expect(await statuses(patient)).toEqual(["taken"]);

  await expect(other.getByRole("link", { name: "Saved" })).toBeVisible();
  await button(other, /08:00.*Taken/).click();
  await button(other, /^Alphamol/).click();
  await dialogButton(other, "Undo this answer").click();
  await expect.poll(() => statuses(patient)).toEqual(["upcoming"]);
  await other.close();
});

test.describe("a phone from Phoenix wakes up in Chicago", () => {
  test.use({ timezoneId: "America/Chicago" });

  async function arrive(page) {
    const patient = await newPatient(
      { Alphamol: daily({ "21:00": 1 }) },
      { zone: "America/Phoenix" },
    );
    await openToday(page, patient, "15:00");
    await setClock(page, "15:00", "2066-07-12");
    await page.reload();
    await expect(button(page, /21:00.*23:00 in Chicago/)).toBeVisible();
    await button(page, "Choose a clock").click();
    return patient;
  }

  test("keeping home time moves nothing, and is not asked again", async ({ page }) => {
    const patient = await arrive(page);
    await page.getByLabel("Keep Phoenix time").check();
    await dialogButton(page, "Confirm").click();
    await expect(page.getByText("Your doses follow Phoenix time")).toBeVisible();
    await page.reload();
    await expect(page.getByText("Your doses follow Phoenix time")).toBeVisible();
    expect(await patient.doses("2066-07-12")).toMatchObject([
      { dueAt: "2066-07-12T21:00:00-07:00" },
    ]);
  });

  test("following local time shows the shorter gap first", async ({ page }) => {
    const patient = await arrive(page);
    await page.getByLabel("Follow Chicago time").check();
    await expect(page.getByText("Once, 22 hours between doses instead of 24 hours")).toBeVisible();
    await expectAccessible(page);
    await dialogButton(page, "Confirm").click();
    await expect
      .poll(() => patient.doses("2066-07-12"))
      .toMatchObject([{ dueAt: "2066-07-12T21:00:00-05:00" }]);
    await expect(page.getByText("in Chicago")).toBeHidden();
  });
});

test("travel that jumps over a dose asks what to do with it", async ({ page }) => {
  const patient = await newPatient(
    { Alphamol: daily({ "08:00": 1 }) },
    { zone: "America/New_York" },
  );
  await openToday(page, patient, "10:00");
  await button(page, "Choose a clock").click();
  await page.getByLabel("Follow Berlin time").check();
  await expect(dialogButton(page, "Confirm")).toBeDisabled();
  await page.getByLabel("This once, by New York time").check();
  await dialogButton(page, "Confirm").click();
  await expect(button(page, /14:00\s*Afternoon/)).toBeVisible();
});

test("settings are kept, and every screen of them is accessible in Portuguese", async ({
  page,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "20:00": 0.5 }) });
  await openToday(page, patient, "10:00");
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByLabel("Português (Brasil)").click();
  await page.getByRole("link", { name: /Você e o seu dia/ }).click();
  await page.getByLabel("Almoço").fill("12:15");
  await expectAccessible(page);
  await button(page, "Salvar").click();
  await expect.poll(async () => (await patient.api.get(patient.path)).body.lunchAt).toBe("12:15");
  expect((await patient.api.get("/api/v1/me")).body.locale).toBe("pt-BR");
  for (const path of ["/today", "/settings", "/settings/alarm", "/sync", "/help"]) {
    await page.goto(path);
    await expect(page.getByRole("link", { name: "Remédios" })).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
    await expectAccessible(page);
  }
});
