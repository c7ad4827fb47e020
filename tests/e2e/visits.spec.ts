import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect, test } from "@playwright/test";
import { cancelVisit } from "@/lib/booking/server/change";
import { db } from "@/lib/platform/db/db";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { link, newCarer } from "@/tests/support/circle";
import { everyDay, newPractice } from "@/tests/support/clinic";
import {
  button,
  DAY,
  dialogButton,
  installed,
  newPatient,
  openToday,
  setClock,
} from "@/tests/support/phone";

test.use({
  viewport: { width: 360, height: 760 },
  timezoneId: "Europe/Berlin",
  permissions: ["geolocation"],
  geolocation: { latitude: 52.5, longitude: 13.4 },
});

test("visits are read and entered offline, and an edit that conflicts is shown", async ({
  page,
  context,
}) => {
  const site = {
    id: randomUUID(),
    name: "North Clinic",
    address: "1 Test Road",
    timeZone: "Europe/Berlin",
  };
  await db().site.create({ data: { ...site, latitude: 52.527, longitude: 13.4 } });
  const practice = await newPractice({
    service: { preparation: "Drink <b>water</b>." },
    roster: { weekly: everyDay("09:00", "17:00", { siteId: site.id }) },
  });
  const patient = await newPatient({});
  const carer = await newCarer(patient);
  await link((await newAccount()).patientId, patient.id);
  const earlier = practice.at("2066-03-01 09:00");
  await practice.book(patient, `${DAY} 15:30`, earlier);
  const other = await practice.book(patient, "2066-03-16 10:00", earlier);
  await cancelVisit(practice.admin, other.id, { reason: "The doctor is ill" }, earlier);
  const follow = (name: string | RegExp) =>
    page.getByRole("link", { name, exact: true }).first().click();
  const stored = async () => (await carer.api.get(`${patient.path}/outside-visits`)).body.items;
  const main = page.getByRole("main");

  await openToday(page, patient, "13:10");
  await expect(page.getByRole("navigation", { name: "Main" }).getByRole("link")).toHaveCount(5);
  await installed(page);
  await context.setOffline(true);

  await test.step("today's visit has its notes, a leave-by time and a calendar file", async () => {
    await follow(/^15:30/);
    await expect(main).toContainText(/In 2 hours and \d+ minutes/);
    await expect(main).toContainText("Drink <b>water</b>.");
    await expect(page.getByRole("link", { name: "Directions" })).toHaveAttribute(
      "href",
      /52\.527,13\.4/,
    );
    await button(page, "When should I leave?").click();
    await dialogButton(page, "Estimate from where I am").click();
    await expect(main).toContainText(/Leave by 15:00.*An estimate: about 20 minutes by car/);
    await expectAccessible(page);
    await button(page, "Add to my calendar").click();
    const download = page.waitForEvent("download");
    await dialogButton(page, "Get the calendar file").click();
    expect(await readFile(await (await download).path(), "utf8")).toContain(
      "DTSTART:20660309T143000Z",
    );
  });

  await test.step("a visit elsewhere joins the list and Today", async () => {
    await follow("Visits");
    await expect(main).toContainText("Reason: The doctor is ill");
    await follow(/^Add a visit/);
    await page.getByLabel("What it is").fill("Dentist");
    await page.getByLabel("With whom").fill("Dr Molar");
    await button(page, "Continue").click();
    await page.getByLabel("Day").fill("2066-03-12");
    await button(page, "Continue").click();
    await expect(page.getByLabel("Time", { exact: true })).toBeFocused();
    await page.getByLabel("Time", { exact: true }).fill("09:15");
    await button(page, "Continue").click();
    await page.getByLabel("Address").fill("2 Tooth Lane");
    await button(page, "Continue").click();
    await button(page, "Save the visit").click();
    await button(page, "When should I leave?").click();
    await page.getByLabel("Minutes that the way takes").fill("35");
    await dialogButton(page, "Use this time").click();
    await expect(main).toContainText("Leave by 08:30");
    await follow("Today");
    await expect(main).toContainText("Leave by 15:00");
    await expect(page.getByRole("region", { name: "Next visit" })).toContainText(
      /Dentist.*In 3 days/,
    );
    await follow("Visits");
    await expect(page.getByRole("link", { name: /Dentist.*In 3 days/ })).toBeVisible();
    await expectAccessible(page);
    await follow(/^My professionals/);
    await expect(main).toContainText("2 Tooth Lane");
    await context.setOffline(false);
    await expect
      .poll(stored)
      .toMatchObject([{ title: "Dentist", start: "2066-03-12T08:15:00.000Z" }]);
  });

  await test.step("when a carer has moved it too, both times are shown and one is chosen", async () => {
    await follow("Visits");
    await follow(/Dentist.*In 3 days/);
    await follow("Edit the visit");
    await page.getByLabel("Time", { exact: true }).fill("11:00");
    await expectAccessible(page);
    const [{ id }] = await stored();
    await carer.api.patch(`${patient.path}/outside-visits/${id}`, {
      start: "2066-03-12T14:00:00+01:00",
    });
    await button(page, "Save the visit").click();
    await expect(page.getByRole("region", { name: "Not saved" })).toContainText(
      /Test Carer.*11:00.*14:00/,
    );
    await button(page, "Use my change").click();
    await expect.poll(stored).toMatchObject([{ start: "2066-03-12T10:00:00.000Z" }]);
  });

  await test.step("it rings with no network, and is then marked as attended", async () => {
    await context.setOffline(true);
    await setClock(page, "10:30", "2066-03-12");
    await expect(page.getByRole("dialog")).toContainText("Dentist · Dr Molar");
    await setClock(page, "12:00", "2066-03-12");
    await expect(page.getByRole("dialog")).toHaveCount(0);
    await page.getByLabel("Attended").click();
    await follow("Visits");
    await follow("Attended");
    await expect(page.getByRole("link", { name: /Dentist.*Attended/ })).toBeVisible();
  });

  await test.step("a feed works until it is ended", async () => {
    await context.setOffline(false);
    await follow(/^Visits in my calendar/);
    await button(page, "Make a private address").click();
    const url = await page.getByRole("dialog").locator("code").innerText();
    expect(await (await fetch(url)).text()).toContain("SUMMARY:Appointment");
    await dialogButton(page, "Close").click();
    await button(page, "End it").click();
    await expect.poll(async () => (await fetch(url)).status).toBe(404);
  });
});
