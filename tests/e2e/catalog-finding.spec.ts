import { expect, test } from "@playwright/test";
import { newAccount } from "@/tests/support/accounts";
import { medicineScreens } from "@/tests/support/medicine-screens";
import { installed } from "@/tests/support/phone";

const ENTRIES = "/api/v1/catalog/entries";
const FINDEROL = {
  ...{ catalog: "medicines", nameEn: "Finderol", category: "brand", purposes: ["eyes"] },
  ...{ ingredients: ["finderine 10 mg"], forms: ["tablet"] },
};
const PAGE = {
  ...{ pageSource: "Made up for a test", route: "By mouth", uses: "Being found" },
  ...{ warnings: "Not <b>real</b>", sideEffects: ["Humming", "Hiccups"], usualDoses: "One a day" },
  ...{ price: "12.50", currency: "EUR", leafletUrl: "https://example.org/leaflet" },
};

test("an entry is found, read, added, and kept on the device", async ({ page, context }) => {
  const screens = await medicineScreens(page, "2083-03-08 12:10");
  const { press, field, heading, next, sees, check, stored } = screens;
  const admin = (await newAccount({ roles: ["admin"] })).api;
  const { body: entry } = await admin.post(ENTRIES, { ...FINDEROL, ...PAGE });
  const { body: twin } = await admin.post(ENTRIES, { ...FINDEROL, nameEn: "Seekerol" });
  const follow = (name: RegExp) => page.getByRole("link", { name }).first().click();
  const search = field("Search by name, brand or ingredient");

  await test.step("browsing leads to a page that can be read before adding", async () => {
    await page.goto("/medicines");
    await follow(/^Catalogue/);
    await sees("By what it is for");
    await check();
    await follow(/^Eyes/);
    await follow(/^Finderol/);
    await heading("Finderol");
    for (const fact of ["finderine 10 mg", "Not <b>real</b>", "€12.50", "Made up for a test"]) {
      await sees(fact);
    }
    await sees("Nothing is recorded here for: photo.");
    await expect(page.getByRole("link", { name: /leaflet/ })).toHaveAttribute(
      "href",
      PAGE.leafletUrl,
    );
    await expect(page.getByRole("link", { name: /^Seekerol/ })).toBeVisible();
    await check();
    await press("Add this medicine");
    await expect(field("Strength (optional)")).toHaveValue("10 mg");
  });

  await test.step("the form forgives a typo, and asks about an odd strength", async () => {
    await field("Name").fill("levotiroxna");
    await sees("These are spelt alike");
    await check();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await sees(/From the catalogue: Levot/);
    await field("Strength (optional)").fill("50 mg");
    await next();
    await sees("The catalogue lists this medicine as 50 mcg");
    await press("Change it");
    await expect(field("Strength (optional)")).toBeFocused();
    await field("Name").fill("Finder");
    await page.getByRole("option", { name: /^Finderol/ }).click();
    await next();
    await press("Yes, it says 50 mg");
    await next();
    await screens.onceDaily();
    await screens.saveNew();
    expect(await stored()).toMatchObject([{ strength: "50 mg", catalogId: entry.id }]);
  });

  await test.step("its page starts the checklist of side effects", async () => {
    await follow(/^Finderol/);
    await follow(/^About this medicine/);
    await press("Track these side effects");
    await expect(page).toHaveURL(/side-effects/);
    await sees("Hiccups");
  });

  await test.step("the device fetches only what changed", async () => {
    await admin.patch(`${ENTRIES}/${entry.id}`, { retired: true, replacedById: twin.id });
    const syncOf = (catalog: string) =>
      page.waitForResponse(
        (answer) =>
          answer.url().endsWith("/catalog/sync") &&
          answer.request().postDataJSON().catalog === catalog,
      );
    await page.goto("/today");
    const [medicines, last] = [syncOf("medicines"), syncOf("conditions")];
    await follow(/^Medicines$/);
    const { reset, items } = await (await medicines).json();
    expect(reset).toBe(false);
    expect(items.map(({ id }) => id)).toContain(entry.id);
    expect(items.filter(({ origin }) => origin === "starter")).toEqual([]);
    await last;
  });

  await test.step("offline, it is searched and read, and a suggestion waits", async () => {
    await installed(page);
    await context.setOffline(true);
    await page.reload();
    await follow(/^Finderol/);
    await sees("The catalogue now lists Seekerol in its place");
    await follow(/^About this medicine/);
    await sees("Not <b>real</b>");
    await press("Suggest a correction");
    await field("What should be changed?").fill("The price of Finderol");
    await press("Send");
    await sees("will be sent later");
    await page.goto("/medicines/catalog");
    await search.fill("DIPIRÔNA");
    await sees("only the part on this device");
    await follow(/^(Metamizole|Dipirona)/);
    await sees("model-written");
    await context.setOffline(false);
    await expect
      .poll(async () => (await admin.get("/api/v1/catalog/suggestions?limit=1000")).body.items)
      .toContainEqual(expect.objectContaining({ note: "The price of Finderol" }));
  });
});
