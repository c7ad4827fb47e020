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

const alarm = (page: Page) => page.getByRole("dialog", { name: "Time for your medicine" });

/** Notes what the page plays, says and shakes. */
function listen() {
  const heard = { volumes: [], waves: [], speech: [], shakes: 0 };
  Object.assign(window, { heard });
  const { setValueAtTime } = AudioParam.prototype;
  AudioParam.prototype.setValueAtTime = function (value, time) {
    heard.volumes.push(value);
    return setValueAtTime.call(this, value, time);
  };
  const { start } = OscillatorNode.prototype;
  OscillatorNode.prototype.start = function (time) {
    heard.waves.push(this.type);
    start.call(this, time);
  };
  speechSynthesis.speak = ({ text }) => void heard.speech.push(text);
  navigator.vibrate = () => ++heard.shakes > 0;
}

const heard = (page: Page) => page.evaluate(() => window.heard);

test("with no network the open app rings: its tone rises, it speaks and shakes, and it stops", async ({
  page,
  context,
}) => {
  const patient = await newPatient(
    { Alphamol: daily({ "08:00": 1.5 }) },
    { name: "Maria Example" },
  );
  await patient.api.patch(patient.path, { readAloud: true, ringSeconds: 15 });
  await patient.api.patch(`${patient.path}/medications/${patient.ids.Alphamol}`, { tone: "beep" });
  await page.addInitScript(listen);
  await page.clock.install();
  await openToday(page, patient, "07:50");
  await installed(page);
  await page.getByRole("heading", { name: "Today" }).click();
  await context.setOffline(true);
  await expect(alarm(page)).toBeHidden();

  await setClock(page, "08:00");
  await expect(alarm(page)).toContainText("One and a half tablets");
  await page.clock.runFor(20_000);
  const { volumes, waves, speech, shakes } = await heard(page);
  expect(new Set(waves)).toEqual(new Set(["square"]));
  expect(volumes.at(-1)).toBeGreaterThan(volumes[0] * 3);
  expect(speech).toEqual([
    "Maria, it is time for your medicine: Alphamol, one and a half tablets.",
  ]);
  expect(shakes).toBe(6);
  await expectAccessible(page);

  await dialogButton(page, "Close").click();
  await setClock(page, "08:14");
  await page.clock.runFor(6000);
  await expect(alarm(page)).toBeHidden();
  await setClock(page, "08:15");
  await expect(alarm(page)).toBeVisible();
});

test("doses are asked oldest first: one taken, one skipped, the rest together", async ({
  page,
}) => {
  const eight = daily({ "08:00": 1 });
  const patient = await newPatient({
    Zetamol: daily({ "07:45": 1 }),
    Alphamol: eight,
    Betamol: eight,
    Gammamol: eight,
  });
  await openToday(page, patient, "08:01");
  await expect(alarm(page)).toContainText(/Due at 07:45 · 1 of 4.*Zetamol/);
  await dialogButton(page, "I took it").dblclick();
  await expect(alarm(page)).toContainText(/Due at 08:00 · 2 of 4.*Zetamol: taken.*Alphamol/);
  await dialogButton(page, "Not now").click();
  await expectAccessible(page);
  await dialogButton(page, "Skip this dose").click();
  await page.getByLabel("Something else").check();
  await page.getByLabel("In your own words").fill("<b>fasting</b>");
  await dialogButton(page, "Skip this dose").click();
  await expect(alarm(page).getByRole("heading", { name: "Betamol" })).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(1);
  await dialogButton(page, "I took both").click();
  await expect(alarm(page)).toBeHidden();
  // The rest of a double or triple tap presses nothing that appears under the finger.
  await page.getByRole("link", { name: "Medicines" }).dispatchEvent("click", { detail: 2 });
  await button(page, "Undo").dispatchEvent("click", { detail: 3 });
  await expect(button(page, "Undo")).toBeVisible();
  await expect(page).toHaveURL(/today/);

  const { Zetamol, Alphamol, Betamol, Gammamol } = patient.ids;
  await expect.poll(patient.events).toMatchObject([
    { medicationId: Zetamol, action: "taken" },
    { medicationId: Alphamol, action: "skipped", reason: "<b>fasting</b>" },
    { medicationId: Betamol, action: "taken" },
    { medicationId: Gammamol, action: "taken" },
  ]);
});

test("a snooze rings again at its time, three times at most", async ({ page }) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  await openToday(page, patient, "08:00");
  for (const later of ["08:06", "08:12", "08:18"]) {
    await alarm(page).getByRole("button", { name: "Not now" }).click();
    await dialogButton(page, "Remind me in 5 minutes").click();
    await expect(page.getByText("Rings again at")).toBeVisible();
    await expect(alarm(page)).toBeHidden();
    await setClock(page, later);
  }
  await alarm(page).getByRole("button", { name: "Not now" }).click();
  await expect(page.getByText("snoozed 3 times")).toBeVisible();
});

test("simple mode has one medicine and two buttons", async ({ page }) => {
  const patient = await newPatient({
    Alphamol: daily({ "08:00": 1 }),
    Betamol: daily({ "08:00": 1 }),
  });
  await openToday(page, patient, "07:00");
  await page.goto("/settings/alarm");
  await page.getByRole("switch", { name: "Simple mode" }).click();
  await expect(page.getByRole("switch", { name: "Simple mode" })).toBeChecked();
  await setClock(page, "08:00");
  await expect(alarm(page).getByRole("button")).toHaveText(["I took it", "Not now"]);
  await expect(alarm(page)).not.toContainText("Betamol");
  await expectAccessible(page);
  await dialogButton(page, "Not now").click();
  await expect.poll(patient.events).toMatchObject([{ action: "snoozed", minutes: 10 }]);
});

test("a medicine with reminders off is listed and does not ring", async ({ page }) => {
  const patient = await newPatient({
    Alphamol: daily({ "08:00": 1 }),
    Betamol: daily({ "08:30": 1 }),
  });
  await patient.api.patch(`${patient.path}/medications/${patient.ids.Alphamol}`, {
    remindersOn: false,
  });
  await page.clock.install();
  await openToday(page, patient, "08:01");
  await expect(page.getByRole("heading", { name: "Due at 08:00" })).toBeVisible();
  await page.clock.runFor(10_000);
  await expect(alarm(page)).toBeHidden();
  await setClock(page, "08:30");
  await expect(alarm(page)).toBeVisible();
});

test("a dose that another device has just taken does not ring here", async ({ page }) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  await openToday(page, patient, "07:59");
  const [dose] = await patient.doses();
  await patient.api.post(`${patient.path}/dose-events`, {
    doseId: dose.id,
    action: "taken",
    at: dose.dueAt,
  });
  await setClock(page, "08:00");
  await expect(page.getByRole("button", { name: /08:00.*Taken/ })).toBeVisible();
  await expect(alarm(page)).toBeHidden();
});
