import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import {
  button,
  dialogButton,
  installed,
  newPatient,
  openToday,
  setClock,
} from "@/tests/support/phone";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { signIn } from "@/tests/support/sign-in";

test("figures, charts, tables and the CSV, with no network", async ({ page, context }) => {
  const patient = await newPatient({
    Alphamol: daily({ "08:00": 1 }),
    Betamol: daily({ "20:00": 1 }),
  });
  const answers = [
    ["taken", "08:05"],
    ["taken", "09:00"],
    ["skipped", "08:00", "ranOut"],
  ];
  for (const [index, [action, time, reason]] of answers.entries()) {
    const date = `2066-03-0${index + 1}`;
    const [{ id: doseId }] = await patient.doses(date);
    const event = { doseId, action, reason, at: `${date}T${time}:00+01:00` };
    await patient.api.post(`${patient.path}/dose-events`, event);
  }
  await openToday(page, patient, "12:00");
  await installed(page);
  await context.setOffline(true);

  await page.goto(`/medicines/view?id=${patient.ids.Alphamol}`);
  await expect(page.getByText("22% 2 of 9 doses taken")).toBeVisible();
  await page.getByRole("list", { name: "Recent doses" }).getByRole("button").first().click();
  await dialogButton(page, /^I took it/).click();
  await page.getByRole("link", { name: "See weeks, months and years" }).click();
  await expect(
    page.getByRole("img", { name: /On time: 1 day, Late: 2 days, Skipped: 1 day, Missed: 5 days/ }),
  ).toBeVisible();

  await page.getByLabel("Medicine", { exact: true }).selectOption("All medicines");
  await expect(page.getByText("3 of 17 doses taken")).toBeVisible();
  await expect(page.getByRole("region", { name: "Why doses were skipped" })).toContainText(
    "I ran outonce",
  );
  await button(page, "Show as a table: By time of day").click();
  await expect(page.getByRole("row", { name: /Morning/ }).getByRole("cell")).toHaveText([
    "1",
    "2",
    "1",
    "5",
    "33%",
  ]);
  const picture = () =>
    page
      .locator("canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.locator("canvas").first()).toHaveAttribute("width");
  const light = await picture();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(picture).not.toBe(light);
  await expectAccessible(page);

  await page.getByRole("radio", { name: "Week" }).click();
  await button(page, "Previous week").click();
  await expect(page.getByText("2 of 14 doses taken")).toBeVisible();
  await expect(button(page, "Previous week")).toBeDisabled();
  const saving = page.waitForEvent("download");
  await button(page, /CSV/).click();
  const file = await saving;
  expect(file.suggestedFilename()).toBe("careloop-doses.csv");
  const { body } = await patient.api.get(`${patient.path}/dose-log?from=2066-03-01&to=2066-03-01`);
  const lines = (await readFile(await file.path(), "utf8")).trim().split("\r\n");
  expect(lines).toHaveLength(15);
  expect(lines.slice(0, 2)).toEqual(body.trim().split("\r\n"));
});

test("days from before a medicine was entered blame nobody", async ({ page }) => {
  const patient = await newPatient({});
  const schedule = scheduleOf("2025-03-01", daily({ "08:00": 1 }), { end: "2025-03-07" });
  await patient.api.post(`${patient.path}/medications`, {
    name: "Oldamol",
    unit: "tablet",
    schedule,
  });
  await signIn(page, patient);
  await setClock(page, "12:00", "2025-03-07");
  await page.goto("/calendar");
  await expect(button(page, /3 March: Before it was entered/)).toBeVisible();
  await expect(button(page, /08:00.*Before it was entered/)).toBeVisible();
  await page.goto("/health/adherence");
  await expect(page.getByText("Not counted: 7 doses from before the medicine")).toBeVisible();
  await expect(page.getByText("No doses to count").first()).toBeVisible();
});

test("alarms are suspended offline, stay silent, and come back with undo", async ({
  page,
  context,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1, "20:00": 1 }) });
  const stored = async () => (await patient.api.get(`${patient.path}/suspensions`)).body.items;
  await openToday(page, patient, "12:00");
  await installed(page);
  await context.setOffline(true);
  await page.goto("/health/suspend");
  await button(page, "Suspend alarms").click();
  await page.getByLabel("Hospital stay").check();
  await page.getByLabel("Until a set time").check();
  await page.getByLabel("Last day").fill("2066-03-08");
  await dialogButton(page, "Suspend alarms").click();
  await expect(page.getByText("The end must come after the start.")).toBeVisible();
  await page.getByLabel("Last day").fill("2066-03-11");
  await dialogButton(page, "Suspend alarms").click();

  await page.getByRole("link", { name: "Today" }).click();
  await setClock(page, "20:01");
  await expect(page.getByText(/Now 20:0\d/)).toBeVisible();
  const notice = page.getByRole("heading", {
    name: /Alarms are off until Thursday,? 11 March at 12:00/,
  });
  await expect(notice).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.getByText("1 dose without an alarm").click();
  await expectAccessible(page);
  await button(page, /Alphamol\s*20:00/).click();
  await dialogButton(page, /^I took it/).click();

  await button(page, "Turn alarms back on").click();
  await expect(notice).toBeHidden();
  await button(page, "Undo").click();
  await expect(notice).toBeVisible();
  await context.setOffline(false);
  await page.goto("/calendar");
  await expect(button(page, /10 March: Alarms suspended/)).toBeVisible();
  await expect
    .poll(() => patient.doses())
    .toMatchObject([{ suspended: false }, { status: "taken", suspended: true }]);
  await expect
    .poll(stored)
    .toMatchObject([{ until: "2066-03-11T11:00:00.000Z", reason: "hospital" }]);
});
