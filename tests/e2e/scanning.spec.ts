import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { newAccount } from "@/tests/support/accounts";
import { launchOptions } from "@/tests/support/chromium";
import { medicineScreens } from "@/tests/support/medicine-screens";
import { installed } from "@/tests/support/phone";
import { barcodePhoto, labelPhoto } from "@/tests/support/printed";

// Numbers that start with 2 are for use within a shop, so no real pack has them.
const [LISTED, UNKNOWN] = ["2000000000114", "2000000000121"];

/** Chromium plays this file as its camera. */
const CAMERA = path.resolve("test-results/camera.mjpeg");
const cameraArgs = [
  "--use-fake-device-for-media-stream",
  `--use-file-for-fake-video-capture=${CAMERA}`,
];

test.use({
  permissions: ["camera"],
  launchOptions: { ...launchOptions, args: [...launchOptions.args, ...cameraArgs] },
});

test("a barcode or a label fills the form, read by the app's own files", async ({
  page,
  context,
  baseURL,
}) => {
  const screens = await medicineScreens(page, "2083-03-08 12:10");
  const { api, press, field, choose, heading, next, sees, check, stored } = screens;
  const admin = await newAccount({ roles: ["admin"] });
  const { body: entry } = await admin.api.post("/api/v1/catalog/entries", {
    ...{ catalog: "medicines", nameEn: "Scannerol", forms: ["tablet"] },
    ...{ ingredients: ["scannerine 20 mg"], barcodes: [LISTED] },
  });
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  const givePhoto = (photo) => field("Choose a photo").setInputFiles(photo);

  async function finishForm() {
    await screens.onceDaily();
    await press("Save medicine");
    await heading("Medicines");
  }

  await test.step("no reader is fetched before it is needed, and bad input is named", async () => {
    await page.goto("/medicines");
    await installed(page);
    await page.getByRole("link", { name: /^Scan a barcode/ }).click();
    await field("Or type its number").fill("2000000000115");
    await press("Look it up");
    await sees("These digits do not add up");
    await givePhoto({ name: "box.jpg", mimeType: "image/jpeg", buffer: Buffer.from("words") });
    await sees("That file is not a picture");
    await check();
    expect(requests.filter((url) => url.includes("/readers/"))).toEqual([]);
  });

  await test.step("a DataMatrix names the medicine, and its expiry reaches the stock", async () => {
    await givePhoto(await barcodePhoto("DataMatrix", `(01)0${LISTED}(10)AB12(17)840200`));
    await expect(field("Name")).toHaveValue("Scannerol");
    await expect(field("Strength (optional)")).toHaveValue("20 mg");
    await sees("29 February 2084");
    await check();
    expect(await stored()).toEqual([]);
    await next();
    await next();
    await finishForm();
    await press("Enter the amount");
    await field("How much is there now?").fill("28");
    await press("Save the count");
    await expect.poll(stored).toMatchObject([{ catalogId: entry.id, barcodes: [`0${LISTED}`] }]);
    const [{ id }] = await stored();
    await expect
      .poll(async () => (await api.get(`${screens.path}/medications/${id}/stock`)).body)
      .toMatchObject({ quantity: 28, packExpiresOn: "2084-02-29" });
  });

  await test.step("the camera reads an EAN that nobody knows, which is then named", async () => {
    mkdirSync(path.dirname(CAMERA), { recursive: true });
    writeFileSync(CAMERA, (await barcodePhoto("EAN13", UNKNOWN)).buffer);
    await page.getByRole("link", { name: /^Scan a barcode/ }).click();
    await press("Use the camera");
    await heading("A new barcode");
    await press("Add it as a new medicine");
    await field("Name").fill("Unlistol");
    await next();
    await choose("Capsule");
    await next();
    await finishForm();
  });

  await test.step("it is known from then on, with no network too", async () => {
    await context.setOffline(true);
    await page.getByRole("link", { name: /^Scan a barcode/ }).click();
    await givePhoto(await barcodePhoto("DataMatrix", `(01)0${UNKNOWN}(17)850630`));
    await heading("Already in your list");
    await sees("Unlistol");
    await press("Add this pack to the stock");
    await expect(field("Expiry date (optional)")).toHaveValue("2085-06-30");
    await context.setOffline(false);
  });

  await test.step("a prescription is read sideways, and each medicine waits for review", async () => {
    await page.goto("/medicines/label");
    await heading("Read a label or prescription");
    await check();
    const lines = [
      "Example Clinic",
      "Patient: Ann Example",
      "1. Amoxicillin 500 mg capsules",
      "Take one capsule three times a day for 7 days.",
      "2. Losartan 50 mg tablets",
      "Take 1 tablet every morning.",
    ];
    await givePhoto(await labelPhoto(lines, -88));
    await expect(page.getByText("2 medicines were found")).toBeVisible({ timeout: 60_000 });
    await check();
    await press("Check and add Amoxicillin 500 mg");
    await sees("Photos can be misread");
    await sees("From the catalogue: Amoxicillin");
    await next();
    await next();
    await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
    await press("Fill this in for me to check");
    for (let step = 0; step < 3; step++) await next();
    await heading("Check and save");
    expect(await stored()).toHaveLength(2);
    await press("Save medicine");
    await heading("What the photo says");
    await sees("In your list");
    await expect.poll(stored).toContainEqual(
      expect.objectContaining({
        ...{ name: "Amoxicillin", strength: "500 mg", unit: "capsule" },
        schedule: expect.objectContaining({ end: "2083-03-14" }),
      }),
    );
  });

  expect(requests.filter((url) => /^https?:/.test(url) && !url.startsWith(baseURL))).toEqual([]);
});
