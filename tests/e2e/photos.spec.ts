import { expect, test } from "@playwright/test";
import { MAX_PHOTO_BYTES } from "@/lib/photos/vocabulary";
import { expectAccessible } from "@/tests/support/accessible";
import { button, installed, newPatient, openToday, setClock } from "@/tests/support/phone";
import { asBlob, examine, phonePhoto } from "@/tests/support/pictures";
import { daily } from "@/tests/support/regimens";

const asFile = (buffer: Buffer) => ({ name: "photo.jpg", mimeType: "image/jpeg", buffer });

/** Notes each picture as it leaves the device, before the server can clean it. */
function watchUploads() {
  const { fetch } = window;
  const uploads: Blob[] = [];
  Object.assign(window, { uploads });
  window.fetch = (url, init) => {
    if (init?.body instanceof Blob) uploads.push(init.body);
    return fetch(url, init);
  };
}

async function firstUpload() {
  const bytes = new Uint8Array(await window.uploads[0].arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

test("a photo leaves the phone small and with no location, and the alarm shows it offline", async ({
  page,
  context,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  const { api, path, ids } = patient;
  const stored = async () => (await api.get(`${path}/photos`)).body.items;
  // From another device: this one has to fetch it ahead of need.
  await api.post(
    `${path}/photos?medicationId=${ids.Alphamol}&kind=pack`,
    asBlob(await phonePhoto()),
  );
  await page.addInitScript(watchUploads);
  await openToday(page, patient, "07:00");
  await page.getByRole("link", { name: "Medicines" }).click();
  await page.getByRole("link", { name: /Alphamol/ }).click();
  const pill = page.getByRole("group", { name: "The medicine" });

  await test.step("what is no picture is refused", async () => {
    await pill.getByLabel("Choose photo").setInputFiles(asFile(Buffer.from("%PDF-1.7")));
    await expect(pill.getByRole("alert")).toContainText("cannot open that file as a photo");
  });

  await test.step("a large one is shrunk, turned upright and stripped", async () => {
    const large = await phonePhoto(2400, 1800, 60);
    expect(large.length).toBeGreaterThan(MAX_PHOTO_BYTES);
    await pill.getByLabel("Choose photo").setInputFiles(asFile(large));
    await expect.poll(stored).toHaveLength(2);
    const sent = Buffer.from(await page.evaluate(firstUpload), "base64");
    expect(sent.length).toBeLessThan(MAX_PHOTO_BYTES);
    const clean = { width: 1200, height: 1600, hasMetadata: false, isUpright: true };
    expect(await examine(sent)).toMatchObject(clean);
  });

  await test.step("removing it can be undone", async () => {
    await pill.getByRole("button", { name: "Remove" }).click();
    await expect.poll(stored).toHaveLength(1);
    await button(page, "Undo").click();
    await expect.poll(stored).toHaveLength(2);
  });

  await test.step("opened with no network, the alarm shows both", async () => {
    await installed(page);
    await context.setOffline(true);
    await setClock(page, "08:00");
    await page.goto("/today");
    const alarm = page.getByRole("dialog", { name: "Time for your medicine" });
    const widths = () =>
      alarm.locator("img").evaluateAll((all) => all.map((image) => image.naturalWidth));
    await expect.poll(widths).toEqual([1200, 60]);
    await expectAccessible(page);
    await alarm.getByRole("button", { name: /pack/ }).click();
    await page.getByRole("dialog", { name: /pack/ }).getByRole("button", { name: "Close" }).click();
    await expect(alarm).toBeVisible();
  });
});
