import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { LEAFLET, smallPicture } from "@/tests/support/page-files";
import { PASSWORD } from "@/tests/support/people";
import { signIn } from "@/tests/support/sign-in";

const C = "/api/v1/catalog";
const TABLE = "code;name;ingredients\nwalkol;Walkol;walkine 5 mg\nstrollol;Strollol;\n;;x\n";

test("an admin imports, writes a page, retires, reviews and exports", async ({ page }) => {
  const admin = await newAccount({ roles: ["admin"], password: PASSWORD });
  const patient = await newAccount();
  await patient.api.post(`${C}/suggestions`, { name: "Amblol", barcode: "2000000000039" });
  const asPatient = async (lookup: object) => (await patient.api.post(`${C}/lookup`, lookup)).body;
  const walkol = () => asPatient({ catalog: "medicines", code: "walkol" });
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const follow = (name: string | RegExp) => page.getByRole("link", { name }).click();
  const field = (name: string) => page.getByLabel(name, { exact: true });
  const file = (name: string, bytes: Uint8Array) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(bytes),
  });
  await signIn(page, { email: admin.email, password: PASSWORD });
  await page.goto("/admin/catalog/medicines");

  await test.step("import", async () => {
    await expect(page.getByRole("listitem").first()).toContainText("model-written");
    await expectAccessible(page);
    await follow("Import and export");
    await field("Choose a file").setInputFiles(file("ours.csv.gz", gzipSync(TABLE)));
    await press("Import");
    const job = page.getByRole("listitem").filter({ hasText: "ours.csv.gz" });
    await expect(job).toContainText("Added: 2.");
    await job.getByText("1 row was left out").click();
    await expect(job).toContainText("Line 4, name: It is empty.");
    await expectAccessible(page);
  });

  await test.step("a page needs its source, and loses nothing meanwhile", async () => {
    await follow("Entries");
    await page.getByRole("searchbox").fill("wlakol");
    await expect(page.getByText("Showing results for “walkol”.")).toBeVisible();
    await follow(/^Walkol/);
    await field("Side effects").fill("Humming\nHiccups");
    await press("Save");
    await expect(field("Source")).toBeFocused();
    await field("Source").fill("A made-up leaflet");
    await press("Save");
    await field("Add a photo").setInputFiles(file("pill.png", await smallPicture()));
    await expect(page.getByRole("img", { name: /photo on/ })).toHaveJSProperty("naturalWidth", 8);
    await field("Add a leaflet").setInputFiles(file("leaflet.pdf", LEAFLET));
    await expect(page.getByRole("link", { name: "Download the leaflet" })).toBeVisible();
    expect((await walkol()).page).toMatchObject({ sideEffects: ["Humming", "Hiccups"] });
    await expectAccessible(page);
  });

  await test.step("retire, and see the difference", async () => {
    await press("Retire this entry");
    await page.getByRole("searchbox").fill("strollol");
    await page.getByRole("radio", { name: /Strollol/ }).check();
    await press("Retire");
    await expect(page.getByRole("button", { name: "Put back in use" })).toBeVisible();
    expect(await walkol()).toMatchObject({ retired: true, replacedBy: { name: "Strollol" } });
    await follow("Back to the list");
    await follow("Versions");
    await page.getByText("Edit of walkol").first().click();
    await expect(page.getByRole("definition").filter({ hasText: "After: Strollol" })).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("a suggestion: rejected, taken back and approved", async () => {
    await follow(/^Suggestions/);
    const row = page.getByRole("listitem").filter({ hasText: "Amblol" });
    await row.getByRole("button", { name: "Reject" }).click();
    await expect(row).toBeHidden();
    await press("Undo");
    await row.getByRole("button", { name: "Approve" }).click();
    await expectAccessible(page);
    await press("Approve for everyone");
    await expect(row).toBeHidden();
    expect((await asPatient({ barcode: "2000000000039" })).name).toBe("Amblol");
  });

  await test.step("export", async () => {
    await follow("Import and export");
    const saved = page.waitForEvent("download");
    await press("What the clinic added");
    expect(readFileSync(await (await saved).path(), "utf8")).toContain("Humming|Hiccups");
  });
});
