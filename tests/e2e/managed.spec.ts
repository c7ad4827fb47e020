import { expect, type Page, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { link as addToCircle, newCarer } from "@/tests/support/circle";
import { button, dialogButton, newPatient, openToday } from "@/tests/support/phone";
import { daily } from "@/tests/support/regimens";

async function follow(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) await page.getByRole("link", { name, exact: true }).first().click();
}

/** What a phone does when it is picked up again. */
const wake = (page: Page) => page.evaluate(() => dispatchEvent(new Event("online")));

test("a managed patient asks, the carer approves, and the PIN opens the patient's phone", async ({
  page,
  browser,
}) => {
  const patient = await newPatient({ Alphamol: daily({ "20:00": 1 }) }, { name: "Pat" });
  const carer = await newPatient({}, { name: "Carl" });
  await addToCircle(patient.patientId, carer.id);
  const theirs = await browser.newPage();
  const main = page.getByRole("main");
  await Promise.all([openToday(page, patient, "10:00"), openToday(theirs, carer, "10:00")]);

  await test.step("the patient turns it on, and can then only ask", async () => {
    await follow(page, "Health", /Circle of care/, /Managed mode/);
    await button(page, "Turn managed mode on").click();
    await dialogButton(page, "Yes, turn it on").click();
    await expect(main).toContainText("Carl manages your medicines");
    await expectAccessible(page);
    await follow(page, "Medicines", /Alphamol/);
    await expect(page.getByRole("link", { name: "Ask for a change" })).toBeVisible();
    await expect(main.getByText(/^(Edit|Pause|Archive|Erase)/)).toHaveCount(0);
    await expect(page.getByRole("switch")).toHaveCount(0);
    await follow(page, "Ask for a change");
    await follow(page, "Change a time");
    await button(page, "Send the request").click();
    await expect(main).toContainText("Choose the new time.");
    await page.getByLabel("The new time").fill("21:00");
    await page.getByLabel("Anything to add?").fill("I eat <b>late</b>");
    await expectAccessible(page);
    await button(page, "Send the request").click();
    await expect(main).toContainText(/New\s*Move Alphamol from 20:00 to 21:00/);
  });

  await test.step("the carer finds it from their home, reviews and approves it", async () => {
    await wake(theirs);
    await follow(theirs, "People");
    await expect(theirs.getByRole("region", { name: "Pat" })).toContainText(
      "1 waits for an answer",
    );
    await follow(theirs, /^Requests/);
    await button(theirs, "I’m looking into it").click();
    await expect(theirs.getByText("In review")).toBeVisible();
    await button(theirs, "Answer").click();
    await theirs.getByLabel("Your reply").fill("Fine by me");
    await expectAccessible(theirs);
    await dialogButton(theirs, "Approve").click();
    await expect.poll(async () => (await patient.doses())[0].dueAt).toContain("T21:00");
    await wake(page);
    await expect(main).toContainText(/Approved.*I eat <b>late<\/b>.*Fine by me/);
  });

  await test.step("the carer leaves a note and sets a PIN", async () => {
    await follow(theirs, "Health");
    await follow(theirs, /Carers’ notes/);
    await theirs.getByLabel("A new note").fill("Seems tired");
    await button(theirs, "Add the note").click();
    await expect(theirs.getByRole("listitem").filter({ hasText: "Seems tired" })).toBeVisible();
    await expectAccessible(theirs);
    await follow(theirs, "Health", /Circle of care/, /Managed mode/);
    await button(theirs, "Set a PIN").click();
    await theirs.getByRole("textbox", { name: "PIN" }).fill("4071");
    await dialogButton(theirs, "Save the PIN").click();
    await expect(theirs.getByText("A PIN is set")).toBeVisible();
    await theirs.close();
  });

  await test.step("behind the PIN the carer edits, with a reason that the patient can read", async () => {
    await wake(page);
    await follow(page, "Medicines", /Alphamol/);
    await button(page, "Carer’s controls").click();
    await page.getByRole("textbox", { name: "PIN" }).fill("9999");
    await dialogButton(page, "Unlock").click();
    await expect(page.getByText("4 tries are left")).toBeVisible();
    await page.getByRole("textbox", { name: "PIN" }).fill("4071");
    await dialogButton(page, "Unlock").click();
    await expect(page.getByText("Unlocked for Carl")).toBeVisible();
    await button(page, "Pause").click();
    await page.getByLabel("Why this change?").fill("Surgery on Friday");
    await page
      .getByRole("dialog")
      .getByRole("button", { name: /^Pause/ })
      .click();
    await expect(button(page, /^Resume/)).toBeVisible();
    await button(page, "Lock").click();
    await expect(button(page, /^Resume/)).toBeHidden();
    await follow(page, /History of changes/);
    await expect(main).toContainText(
      /Carl changed Alphamol.{5} · with the PIN.*Surgery on Friday/s,
    );
    await expectAccessible(page);
  });

  await test.step("the patient can still withdraw consent, which ends managed mode", async () => {
    await follow(page, "Health", /Circle of care/);
    await button(page, /Carl/).click();
    await dialogButton(page, /^Remove/).click();
    await dialogButton(page, /^Yes/).click();
    await follow(page, "Medicines");
    await expect(page.getByRole("link", { name: "Add a medicine" })).toBeVisible();
  });
});

test("offline changes that clash with a carer's are shown side by side", async ({ page }) => {
  const patient = await newPatient({ Alphamol: daily({ "08:00": 1 }) });
  const { api, path } = patient;
  const doctor = await newCarer(patient, "doctor", { name: "Dora" });
  const main = page.getByRole("main");
  await openToday(page, patient, "10:00");
  await page.route("**/api/**", (route) => route.abort());

  await button(page, /^Alphamol/).click();
  await dialogButton(page, "I took it just now").click();
  await follow(page, "Settings", /You and your day/);
  await page.getByLabel("Waking up").fill("09:10");
  await button(page, "Save").click();
  await follow(page, "Today");
  const [{ id: doseId }] = await patient.doses();
  await doctor.api.post(`${path}/dose-events`, { doseId, action: "skipped" });
  await doctor.api.patch(path, { wakeAt: "05:10", bedAt: "23:10" });
  await page.unrouteAll();
  await wake(page);

  await button(page, /answered twice/).click();
  await expect(page.getByRole("dialog")).toContainText(/You: taken at.*Dora: skipped at/);
  await dialogButton(page, "Close").click();
  await follow(page, "See why");
  await expect(main).toContainText(/Dora changed it last.*Your change09:10What holds now05:10/);
  await button(page, "Use my change").click();
  await expect
    .poll(async () => (await api.get(path)).body)
    .toMatchObject({ wakeAt: "09:10", bedAt: "23:10" });
});
