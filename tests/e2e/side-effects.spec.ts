import { randomUUID } from "node:crypto";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { withMedicine } from "@/tests/support/medicines";
import { button, dialogButton, installed, PASSWORD, setClock } from "@/tests/support/phone";
import { signIn } from "@/tests/support/sign-in";

test("a checklist starts from the catalogue page, and a report made offline is on the calendar", async ({
  page,
  context,
}) => {
  const admin = await newAccount({ roles: ["admin"] });
  const { body: entry } = await admin.api.post("/api/v1/catalog/entries", {
    catalog: "medicines",
    code: randomUUID(),
    nameEn: "Hiccupol",
    pageSource: "Made up for a test",
    sideEffects: ["Humming", "Daydreaming"],
  });
  const patient = await withMedicine(
    { catalogId: entry.id, createdAt: "2025-03-01T00:00:00Z" },
    { password: PASSWORD },
  );
  const { api, path, url } = patient;
  await signIn(page, { ...patient, password: PASSWORD });
  // The server refuses a report from the future, so this phone lives in the past.
  await setClock(page, "12:00", "2025-03-12");
  await page.goto(`/medicines/catalog/entry#${entry.id}`);

  await test.step("the page's side effects become the checklist, which can be changed", async () => {
    await button(page, "Track these side effects").click();
    await button(page, "Remove Daydreaming").click();
    await page.getByLabel("Add to the checklist").fill("Hiccups");
    await button(page, "Add").click();
    await expect
      .poll(async () => (await api.get(`${url}/checklist`)).body.names)
      .toEqual(["Humming", "Hiccups"]);
  });

  await installed(page);
  await context.setOffline(true);

  await test.step("a skip for a side effect asks which, and each needs its level", async () => {
    await page.getByRole("link", { name: "Today" }).click();
    await button(page, /^Testamol/).click();
    await dialogButton(page, "Skip this dose").click();
    await page.getByLabel("A side effect").check();
    await dialogButton(page, "Skip this dose").click();
    await page.getByRole("link", { name: "Report a side effect" }).click();
    await page.getByRole("checkbox", { name: "Humming" }).check();
    await button(page, "Save report").click();
    await expect(page.getByText("Choose how bad it is.")).toBeVisible();
    await page.getByRole("radio", { name: "Severe" }).check();
    await expect(page.getByText("If it is severe, call a doctor")).toBeVisible();
    await page.getByLabel("Note (optional)").fill("<b>All morning</b>");
    await expectAccessible(page);
    await button(page, "Save report").click();
    await expect(page.locator("h1")).toHaveText("Today");
    await expect(page.getByText("Would you like to say which one?")).toBeHidden();
  });

  await test.step("the calendar shows it, and a correction moves it", async () => {
    await page.getByRole("link", { name: "Health" }).click();
    await page.getByRole("link", { name: /^Side effects/ }).click();
    await expect(button(page, /12 March: Severe/)).toBeVisible();
    await expect(page.getByText("<b>All morning</b>")).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("link", { name: "Correct" }).click();
    await page.getByRole("radio", { name: "Mild" }).check();
    await page.getByLabel("Day", { exact: true }).fill("2025-03-10");
    await button(page, "Save report").click();
    await expect(button(page, /10 March: Mild/)).toBeVisible();
    await expect(button(page, /12 March: Nothing reported/)).toBeVisible();
  });

  await context.setOffline(false);
  await expect
    .poll(async () => (await api.get(`${path}/side-effects?to=2025-03-10`)).body.items)
    .toMatchObject([{ effects: [{ name: "Humming", severity: "mild" }], version: 2 }]);
});
