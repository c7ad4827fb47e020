import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { newCarer } from "@/tests/support/circle";
import { button, dialogButton, follow, newPatient, PASSWORD, pickUp } from "@/tests/support/phone";
import { NOON_ZONE } from "@/tests/support/due-soon";
import { signIn } from "@/tests/support/sign-in";

test.use({ timezoneId: NOON_ZONE });

test("a plan puts glucose on Today, and a reading made offline alerts the carer", async ({
  page,
  context,
  browser,
}) => {
  const ana = await newPatient({}, { name: "Ana Example", zone: NOON_ZONE });
  const carer = await newCarer(ana, "family", { password: PASSWORD });
  const stored = async () => (await ana.api.get(`${ana.path}/measurements`)).body.items;
  await signIn(page, ana);

  await test.step("she chooses glucose, a range and a time", async () => {
    await page.goto("/health");
    await follow(page, /^Measurements/, "Choose what to measure");
    await page.getByRole("switch", { name: "Glucose" }).click();
    await button(page, "Done").click();
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Glucose"]);
    await follow(page, "Glucose", /^Target and reminders/);
    await page.getByLabel("Up to (mg/dL)").fill("180");
    await page.getByRole("radio", { name: "mmol/L" }).check();
    await expect(page.getByLabel("Up to (mmol/L)")).toHaveValue("10");
    await button(page, "Add a time").click();
    await page.getByLabel("Time 1", { exact: true }).fill("09:00");
    await expectAccessible(page);
    await button(page, "Save").click();
    await expect(page.getByText("Target: up to 10 mmol/L · Every day at 09:00")).toBeVisible();
    expect(page.url()).not.toContain("glucose");
  });

  await test.step("offline, an impossible value is refused and an unlikely one asks", async () => {
    await follow(page, "Today");
    await button(page, "Add a reading: Glucose").click();
    await context.setOffline(true);
    await page.getByLabel("Reading, in mmol/L").fill("540");
    await dialogButton(page, "Save").click();
    await expect(page.getByText("It must lie between 0.6 and 83.3 mmol/L")).toBeVisible();
    await page.getByRole("radio", { name: "mg/dL" }).check();
    await page.getByRole("radio", { name: "After a meal" }).check();
    await dialogButton(page, "Save").click();
    await expect(page.getByText("Is 540 mg/dL right?")).toBeVisible();
    await expectAccessible(page);
    await dialogButton(page, "Yes, save it").click();
    await expect(page.getByRole("listitem").filter({ hasText: "09:00" })).toContainText(
      /30\smmol\/L\s*Above range/,
    );
    expect(await stored()).toEqual([]);
    await context.setOffline(false);
    await expect.poll(stored).toMatchObject([{ value: 540, unit: "mg/dL", meal: "afterMeal" }]);
  });

  await test.step("the carer sees the alert, which her correction withdraws", async () => {
    const theirs = await browser.newPage();
    await signIn(theirs, { ...carer, password: PASSWORD });
    await theirs.goto(`/alerts?for=${ana.patientId}`);
    const alert = theirs.getByRole("article", { name: "A reading is outside its range" });
    await expect(alert).toContainText("Entered as 540 mg/dL");

    await follow(page, /^Glucose/);
    await button(page, "Correct").click();
    await page.getByLabel("Reading, in mg/dL").fill("140");
    await dialogButton(page, "Save").click();
    await expect(page.getByRole("img", { name: /Glucose/ })).toBeVisible();
    await page.getByRole("button", { name: /table.*Glucose|Glucose.*table/i }).click();
    await expect(page.getByRole("table")).toContainText("7.8In range");
    await expectAccessible(page);
    await expect.poll(stored).toMatchObject([{ value: 140 }]);
    await pickUp(theirs);
    await expect(alert).toBeHidden();
    await theirs.close();
    await follow(page, "Health", /^History/);
    await expect(page.getByText("Glucose: You corrected a reading")).toBeVisible();
  });
});
