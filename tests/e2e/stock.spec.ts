import { readFileSync } from "node:fs";
import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import {
  button,
  dialogButton,
  installed,
  newPatient,
  openToday,
  setClock,
} from "@/tests/support/phone";
import { daily } from "@/tests/support/regimens";

const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name });

/** A patient whose medicines are each due at 08:00, with so many tablets counted. */
async function stocked(counts: Record<string, number>, options = {}) {
  const rules = Object.keys(counts).map((name) => [name, daily({ "08:00": 1 })]);
  const patient = await newPatient(Object.fromEntries(rules), options);
  const url = (name: string) => `${patient.path}/medications/${patient.ids[name]}`;
  for (const [name, quantity] of Object.entries(counts)) {
    await patient.api.post(`${url(name)}/stock-entries`, { kind: "count", quantity });
  }
  const stock = async (name: string) => (await patient.api.get(`${url(name)}/stock`)).body;
  return { ...patient, stock };
}

// Careloop has no German, so a German browser in Portuguese stands for the decimal comma.
for (const [locale, browser, left] of [
  ["en", "en-GB", "9.5 tablets left"],
  ["pt-BR", "de-DE", "9,5 comprimidos"],
] as const) {
  test.describe(`${locale} in a ${browser} browser`, () => {
    test.use({ locale: browser, serviceWorkers: "block" });
    const words = (name: string) =>
      JSON.parse(readFileSync(`messages/${locale}/${name}.json`, "utf8"));

    test("a dose typed as .5, 0,5 or 0.5 leaves 9.5 of 10, and a word is refused", async ({
      page,
    }) => {
      const typed = { Alphamol: ".5", Betamol: "0,5", Gammamol: "0.5" };
      const patient = await stocked({ Alphamol: 10, Betamol: 10, Gammamol: 10 }, { locale });
      const { intake, dose } = words("today");
      await openToday(page, patient, "10:00");

      for (const [name, amount] of Object.entries(typed)) {
        await button(page, new RegExp(`^${name}`)).click();
        await dialogButton(page, dose.otherwise).click();
        await page.getByLabel(intake.amount).fill("half");
        await dialogButton(page, intake.save).click();
        await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
          words("common").quantityError.notANumber,
        );
        await page.getByLabel(intake.amount).fill(amount);
        await dialogButton(page, intake.save).click();
        await expect.poll(() => patient.stock(name)).toMatchObject({ quantity: 9.5 });
      }
      await page.goto("/medicines");
      await expect(page.getByText(left)).toHaveCount(3);
      expect(await patient.events()).toHaveLength(3);
    });
  });
}

test("from an empty stock to a full one, with no network", async ({ page, context }) => {
  const patient = await stocked({ Alphamol: 0 });
  await openToday(page, patient, "07:00");
  await installed(page);
  await expect(link(page, /Alphamol Nothing for the next dose/)).toBeVisible();
  await context.setOffline(true);

  await test.step("a dose from a stock of 0 is recorded, and asks for a count or a refill", async () => {
    await setClock(page, "08:00");
    await dialogButton(page, "I took it").click();
    const notice = page.getByRole("status").filter({ hasText: "stock figure for Alphamol is off" });
    await expect(notice).toContainText("The dose is recorded");
    await expect(notice.getByRole("button", { name: "Add a refill" })).toBeVisible();
    await notice.getByRole("button", { name: "Count" }).click();
    await page.getByLabel("How much is there now?").fill("5");
    await dialogButton(page, "Save the count").click();
    await expect(notice).toBeHidden();
  });

  await test.step("the warning leads to the ledger, and the days of warning can be set", async () => {
    await link(page, /Alphamol Runs out in 6 days/).click();
    await expect(page.getByRole("region", { name: "History" }).getByRole("listitem")).toHaveText([
      /Counted 5 tablets.*5 left/,
      /Took 1 tablet.*More than was there.*0 left/,
      /Counted 0 tablets/,
    ]);
    await button(page, "Change these details").click();
    await page.getByLabel("One pack holds").fill("20");
    await page.getByLabel("Refills left").fill("2");
    await page.getByLabel("Prescription valid until").fill("2066-03-12");
    await page.getByLabel("Days of warning").fill("500");
    await dialogButton(page, "Save").click();
    await expect(page.getByText("Enter a whole number from 1 to 90.")).toBeVisible();
    await page.getByLabel("Days of warning").fill("3");
    await dialogButton(page, "Save").click();
    await expect(page.getByText("The prescription expires on 12 March 2066")).toBeVisible();
    await expect(page.getByText("More is needed for")).toBeHidden();
    await expectAccessible(page);
  });

  await test.step("a tick on the shopping list is a refill, which can be undone", async () => {
    await link(page, /^Medicines$/).click();
    await link(page, /Shopping list/).click();
    const toBuy = page.getByRole("checkbox", { name: /Alphamol 2 packs, 40 tablets.*2 refills/ });
    await expect(toBuy).toBeVisible();
    await expectAccessible(page);
    await toBuy.click();
    await expect(page.getByText("Nothing to buy")).toBeVisible();
    await button(page, "Undo").click();
    await button(page, /^Other amount or expiry/).click();
    await page.getByLabel("Amount added").fill("60");
    await page.getByLabel("Expiry date").fill("2067-01-31");
    await dialogButton(page, "Add to stock").click();
    await expect(page.getByRole("checkbox", { name: "Alphamol 60 tablets" })).toBeChecked();
  });

  await context.setOffline(false);
  await expect
    .poll(() => patient.stock("Alphamol"))
    .toMatchObject({ quantity: 65, packSize: 20, refillsLeft: 1, packExpiresOn: "2067-01-31" });
  expect(await patient.doses()).toMatchObject([{ status: "taken" }]);
});
