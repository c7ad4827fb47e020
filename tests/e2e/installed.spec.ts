import { gzipSync } from "node:zlib";
import { chromium, expect, test } from "@playwright/test";
import { addMedications } from "@/lib/medications/server/add";
import { expectAccessible } from "@/tests/support/accessible";
import { launchOptions } from "@/tests/support/chromium";
import { tempFolder } from "@/tests/support/command";
import { moveTo, SCREENS } from "@/tests/support/every-screen";
import { button, dialogButton, installed, newPatient, openToday } from "@/tests/support/phone";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { everythingStored } from "@/tests/support/stored";

test("after one visit the app starts with no network and opens every screen, with 100 medicines", async ({
  page,
  context,
}) => {
  const patient = await newPatient({});
  const medicines = Array.from({ length: 100 }, (_, index) => ({
    name: `Medicine ${index + 1}`,
    unit: "tablet",
    schedule: scheduleOf("2066-01-01", daily({ "08:00": 1, [`${12 + (index % 10)}:00`]: 1 })),
  }));
  const [{ value: first }] = await addMedications(patient.actor, patient.patientId, medicines);
  await openToday(page, patient, "10:00");
  await installed(page);
  await page.close();
  await context.setOffline(true);

  const cold = await context.newPage();
  const faults = [];
  cold.on("pageerror", (error) => faults.push(error.message));
  await cold.goto("/medicines");
  await expect(cold.getByText("Medicine 100")).toBeVisible();
  const showingToday = [];
  for (const path of SCREENS) {
    await moveTo(cold, `${path}?id=${first.id}`);
    await expect(cold.getByText("This screen could not open"), path).toBeHidden();
    await expect(cold).toHaveTitle(/ · Careloop/);
    const heading = await cold.locator("main h1").first().textContent();
    if (heading === "Today") showingToday.push(path);
    expect(faults, path).toEqual([]);
  }
  // The alarm lies over Today. A path with no screen would fall back on it too.
  expect(showingToday).toEqual(["/today", "/alarm"]);
});

test("screens move between each other, and back, without a request or a reload", async ({
  page,
  context,
}) => {
  await openToday(page, await newPatient({ Alphamol: daily({ "20:00": 1 }) }), "10:00");
  await installed(page);
  await context.setOffline(true);
  const requests = [];
  page.on(
    "request",
    (request) =>
      /\/api\/|\/_next\/static|\/icons\/|manifest/.test(request.url()) ||
      requests.push(request.url()),
  );
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByRole("link", { name: /The alarm/ }).click();
  await button(page, "Back").click();
  await expect(page.locator("h1")).toHaveText("Settings");
  await page.goBack();
  await expect(page.locator("h1")).toHaveText("Today");
  expect(requests).toEqual([]);
});

test("on a shared tablet nothing of one patient is left for the next", async ({
  page,
  context,
}) => {
  const first = await newPatient(
    { Secretamol: daily({ "08:00": 1 }) },
    { name: "Firstname Hidden" },
  );
  await openToday(page, first, "08:05");
  await installed(page);
  await dialogButton(page, "I took it").click();
  await expect.poll(first.events).toHaveLength(1);
  const traces = new RegExp(
    ["Secretamol", "Firstname", first.email, first.id, first.patientId].join("|"),
  );
  expect(await everythingStored(page)).toMatch(traces);

  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Sign out").click();
  await expect(page).toHaveURL(/sign-in/);
  await openToday(page, await newPatient({ Othermol: daily({ "20:00": 1 }) }), "10:05");
  await context.setOffline(true);
  await page.reload();
  await expect(page.getByText("Othermol").first()).toBeVisible();
  expect(await everythingStored(page)).not.toMatch(traces);
});

test("signing out with unsent answers warns, and with no network still ends the sign-in", async ({
  page,
  context,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  await openToday(page, patient, "08:05");
  await installed(page);
  await context.setOffline(true);
  await dialogButton(page, "I took it").click();
  await page.getByRole("link", { name: "1 to send" }).click();
  await expect(page.getByText("Took Alphamol")).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Sign out").click();
  await expect(page.getByRole("dialog")).toContainText("1 change has not been sent");
  await dialogButton(page, "Sign out and lose it").click();
  await expect(page.getByText("You are signed out")).toBeVisible();
  await context.setOffline(false);
  await expect(page).toHaveURL(/sign-in/);
  expect((await page.request.get("/api/v1/me")).status()).toBe(401);
});

test("a sign-out that a hanging network cuts short is finished at the next launch", async ({
  page,
}) => {
  await openToday(page, await newPatient({ Secretamol: daily({ "20:00": 1 }) }), "10:00");
  await page.route("**/sessions/current", () => {});
  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Sign out").click();
  await expect(page.locator("nav")).toBeHidden();
  await page.goto("/manifest.webmanifest");
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.goto("/today");
  await expect(page).toHaveURL(/sign-in/);
  expect(await everythingStored(page)).not.toContain("Secretamol");
  expect((await page.request.get("/api/v1/me")).status()).toBe(401);
});

test("an ended sign-in pauses the outbox, and signing in again sends it", async ({
  page,
  context,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  await openToday(page, patient, "08:05");
  await expect(dialogButton(page, "I took it")).toBeVisible();
  await context.clearCookies();
  await dialogButton(page, "I took it").click();
  await expect(page.getByRole("link", { name: "Sign in again" })).toBeVisible();
  expect(await patient.events()).toEqual([]);
  await openToday(page, patient, "08:10");
  await expect.poll(patient.events).toHaveLength(1);
});

test("a refused edit stays in view with its reason, and can be made after all", async ({
  page,
  context,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "20:00": 1 }) });
  const url = `${patient.path}/medications/${patient.ids.Alphamol}`;
  await openToday(page, patient, "10:00");
  await installed(page);
  await context.setOffline(true);
  await page.goto(`/medicines/view?id=${patient.ids.Alphamol}`);
  await page.getByLabel("Tone while Careloop is open").selectOption("bell");
  await patient.api.patch(url, { notes: "Changed elsewhere", tone: "beep" });
  await page.getByRole("link", { name: "Today" }).click();
  await context.setOffline(false);
  await page.getByRole("link", { name: "See why" }).click();
  await expect(page.getByText("changed on another device")).toBeVisible();
  await expect(page.getByRole("main")).toContainText("Your changeBellWhat holds nowBeep");
  await expectAccessible(page);
  await button(page, "Use my change").click();
  await expect
    .poll(async () => (await patient.api.get(url)).body)
    .toMatchObject({ version: 3, tone: "bell", notes: "Changed elsewhere" });
});

test("a new version waits until it is asked for, and a half-filled form outlives it", async ({
  page,
}) => {
  await openToday(page, await newPatient({}), "10:00");
  await installed(page);
  await page.getByRole("link", { name: "Add a medicine" }).click();
  await page.getByRole("combobox").first().fill("Halfway");
  // The same script under another address is, to the browser, a new version of the worker.
  await page.evaluate(() => navigator.serviceWorker.register("/sw.js?next").then(() => {}));
  await expect
    .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
    .toBe(true);
  await expect(page.getByRole("combobox").first()).toHaveValue("Halfway");
  await expect(button(page, "Update now")).toBeHidden();

  await page.goBack();
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  await page.getByRole("link", { name: "Add a medicine" }).click();
  await expect(page.getByRole("combobox").first()).toHaveValue("Halfway");
});

test("Chromium finds the app installable, and its offer shows on Today", async ({ baseURL }) => {
  const options = { ...launchOptions, baseURL, timezoneId: "Europe/Berlin", locale: "en-GB" };
  const context = await chromium.launchPersistentContext(tempFolder(), options);
  const page = await context.newPage();
  await openToday(page, await newPatient({}), "10:00");
  await installed(page);
  const session = await context.newCDPSession(page);
  expect((await session.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);
  const { icons, shortcuts } = await (await page.request.get("/manifest.webmanifest")).json();
  for (const { src } of icons) expect((await page.request.get(src)).status()).toBe(200);
  expect(icons.filter((icon) => icon.purpose === "maskable")).toHaveLength(2);
  expect(SCREENS).toEqual(expect.arrayContaining(shortcuts.map((shortcut) => shortcut.url)));

  await page.evaluate(() => {
    const prompt = async () => Object.assign(window, { prompted: true });
    dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt }));
  });
  await button(page, "Install").click();
  expect(await page.evaluate(() => window.prompted)).toBe(true);
  await context.close();
});

test("the worker caches the patient's files and no staff code, answer or other page", async ({
  page,
}) => {
  await openToday(page, await newPatient({}), "10:00");
  await installed(page);
  await page.goto("/settings/account");
  await expect(page.locator("main h1")).toBeVisible();
  const paths = await page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists.flat().map(({ url }) => new URL(url).pathname);
  });
  expect(paths.filter((path) => !/^\/(_next\/static|icons)\//.test(path)).sort()).toEqual([
    "/manifest.webmanifest",
    "/shell",
  ]);
  expect(paths.filter((path) => /\(staff\)|\(admin\)|\(public\)|\/api\//.test(path))).toEqual([]);
});

test.describe("a first visit to Today", () => {
  test.use({ serviceWorkers: "block" });

  test("loads at most 250 kB of gzipped JavaScript, under a policy that it keeps", async ({
    page,
  }) => {
    const sizes = [];
    const violations = [];
    page.on("response", (response) => {
      if (response.url().endsWith(".js"))
        sizes.push(response.body().then((body) => gzipSync(body).length));
    });
    page.on(
      "console",
      (message) =>
        /Content Security Policy/.test(message.text()) && violations.push(message.text()),
    );
    await openToday(page, await newPatient({ Alphamol: daily({ "20:00": 1 }) }), "10:00");
    await expect(page.getByRole("link", { name: "Saved" })).toBeVisible();
    const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size);
    process.stdout.write(`Today loads ${(total / 1000).toFixed(1)} kB of gzipped JavaScript.\n`);
    expect(total).toBeLessThanOrEqual(250_000);
    expect(violations).toEqual([]);

    const headers = (await page.request.get("/today")).headers();
    expect(headers["content-security-policy"]).toMatch(/script-src 'self' 'nonce-[^']+';/);
    expect(headers["cache-control"]).toContain("no-store");
  });
});
