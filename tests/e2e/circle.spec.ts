import { expect } from "@playwright/test";
import { db } from "@/lib/platform/db/db";
import { HOUR, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { expectAccessible } from "@/tests/support/accessible";
import { addDoseDueSoon, NOON_ZONE } from "@/tests/support/due-soon";
import { pressNotification, shownNotifications } from "@/tests/support/notifications";
import { button, dialogButton, follow, installed, newPatient, pickUp } from "@/tests/support/phone";
import { connectPush, receive, test } from "@/tests/support/push-browser";
import { signIn } from "@/tests/support/sign-in";
import { everythingStored } from "@/tests/support/stored";

// Every clock here is real.
test.use({ timezoneId: NOON_ZONE, permissions: ["notifications"] });

test("an unanswered dose reaches a carer, who records it, until consent is revoked", async ({
  page: patientPage,
  browser,
  push,
  server,
}) => {
  const patient = await newPatient({}, { name: "Pat Example", zone: NOON_ZONE });
  const carer = await newPatient({}, { name: "Cara Example", zone: NOON_ZONE });
  const carerContext = await browser.newContext();
  const carerPhone = await connectPush(carerContext, push);
  const carerPage = await carerContext.newPage();
  const card = carerPage.getByRole("region", { name: "Pat Example" });
  const carerGets = async (path: string) => (await carerPage.request.get(path)).status();

  await test.step("the patient invites, sees who answered, and accepts", async () => {
    await signIn(patientPage, patient);
    await patientPage.goto("/health");
    await follow(patientPage, /Circle of care/, "Invite someone");
    await button(patientPage, "Make a code").click();
    const code = await patientPage.getByTestId("code").innerText();

    await signIn(carerPage, carer);
    await carerPage.goto("/people/join");
    await carerPage.getByLabel("Six-digit code").fill(code);
    await button(carerPage, "Send the code").click();
    await expect(patientPage.getByText(carer.email)).toBeVisible();
    expect(await carerGets(patient.path)).toBe(404);
    await expectAccessible(patientPage);
    await button(patientPage, "Accept").click();
    await expect(card).toContainText("Nothing needs you");
    await installed(carerPage);
    await expect.poll(() => carerPhone.device).not.toBeNull();
  });

  const dose = await test.step("a dose stays unanswered for ten minutes", async () => {
    const dose = await addDoseDueSoon(patient.api, patient.path, "Secretamol", 4 - 600);
    // A dose from before its medicine was entered would not ring.
    const createdAt = new Date(Date.now() - HOUR);
    await db().medication.update({ where: { id: dose.medicationId }, data: { createdAt } });
    const medicine = `${patient.path}/medications/${dose.medicationId}`;
    await patient.api.patch(medicine, { notes: "With water" });
    await patient.api.post(`${medicine}/stock-entries`, { kind: "count", quantity: 30 });
    await patientPage.goto("/today");
    await expect(dialogButton(patientPage, "I took it")).toBeVisible();
    return dose;
  });

  await test.step("the carer's device gets the push, and they are on it", async () => {
    const { at, text } = await receive(carerPage, carerPhone, (data) => data.alertId);
    expect(at).toBeGreaterThanOrEqual(dose.dueAt + 10 * MINUTE);
    expect(text).not.toContain("Secretamol");
    await expect
      .poll(() => shownNotifications(carerContext))
      .toContainEqual(expect.objectContaining({ actions: ["onIt"] }));
    await pressNotification(carerContext, "onIt");
    await expect(card).toContainText(/Needs you now.*Secretamol.*You are on it/);
    await expectAccessible(carerPage);
  });

  await test.step("the carer records it, and the patient's screen and stock agree", async () => {
    await card.getByRole("button", { name: "Record as taken" }).click();
    const { api, path } = patient;
    await expect
      .poll(async () => (await api.get(`${path}/medications/${dose.medicationId}`)).body.stock)
      .toMatchObject({ quantity: 29 });
    await expect(card.getByRole("article")).toBeHidden();

    await pickUp(patientPage);
    await expect(patientPage.getByRole("dialog")).toBeHidden();
    const { time } = instantToWall(dose.dueAt, NOON_ZONE);
    await expect(button(patientPage, new RegExp(`${time}.*Taken`))).toBeVisible();
    await follow(patientPage, "Medicines");
    await expect(patientPage.getByText("29 tablets left")).toBeVisible();
    await follow(carerPage, "Open the record", "Medicines");
    await expect(carerPage.getByText("29 tablets left")).toBeVisible();
  });

  await test.step("the patient sees who looked", async () => {
    await follow(patientPage, "Health", /Circle of care/, /Who looked/);
    await expect(patientPage.getByRole("listitem").first()).toContainText(/Cara Example.*Saw:/);
    await patientPage.goBack();
  });

  await test.step("after revoking, the carer gets 404 and their copy is wiped", async () => {
    expect(await everythingStored(carerPage)).toContain("Secretamol");
    await button(patientPage, /Cara Example/).click();
    await dialogButton(patientPage, "Remove from the circle").click();
    await dialogButton(patientPage, "Yes, remove").click();
    await expect(patientPage.getByText("no longer has access")).toBeVisible();

    for (const path of ["", "/medications", "/dose-events", "/changes", "/alerts"]) {
      expect(await carerGets(patient.path + path), path).toBe(404);
    }
    await receive(carerPage, carerPhone, (data) => data.patientId === null);
    await expect(carerPage.getByText("You no longer have access")).toBeVisible();
    expect(await everythingStored(carerPage)).not.toMatch(/Secretamol|With water/);
  });

  await carerContext.close();
  expect(server.output()).not.toMatch(/Secretamol|Example/);
});
