import { randomUUID } from "node:crypto";
import { expect, test } from "@playwright/test";
import { addSpecialty } from "@/lib/clinic/server/specialties";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { newPractice } from "@/tests/support/clinic";
import { button, dialogButton, PASSWORD } from "@/tests/support/phone";
import { signIn } from "@/tests/support/sign-in";

// An hour behind the clinic.
test.use({ timezoneId: "Europe/Lisbon" });

test("a patient finds, books, moves and cancels a visit, and a doctor orders another", async ({
  page,
}) => {
  const tag = randomUUID().slice(0, 6);
  const [name, lungs] = [`Breathing test ${tag}`, `Lungs ${tag}`];
  const admin = await newAccount({ roles: ["admin"] });
  const specialty = await addSpecialty(admin.actor, { name: lungs, field: "pulmonology" });
  const service = { name, price: "45", preparation: "Bring your inhaler.", noticeHours: 72 };
  const practice = await newPractice({
    service: { ...service, specialtyId: specialty.value.id },
    doctor: { password: PASSWORD },
  });
  const patient = await newAccount({ password: PASSWORD, zone: "Europe/Berlin" });
  const visits = async () => (await patient.api.get(`${patient.path}/appointments`)).body.items;
  const link = (name: string | RegExp) => page.getByRole("link", { name });
  const best = page.getByRole("list", { name: "Suggested times" }).getByRole("button");
  const heading = page.locator("h1");

  /** Someone else books the time that is on the screen. */
  async function loseTheRace() {
    await expect(page).toHaveURL(/start=/);
    const start = new URL(page.url()).searchParams.get("start");
    const { api, patientId } = await newAccount();
    const answer = await api.post("/api/v1/appointments", { ...practice.ids, patientId, start });
    expect(answer.status).toBe(201);
  }

  await signIn(page, { ...patient, password: PASSWORD });
  await page.goto("/visits/book");

  await test.step("a warning sign shows the emergency number, and no complaint is sent", async () => {
    const sent: string[] = [];
    page.on("request", (request) => sent.push(request.url() + request.postData()));
    await link(/Not sure whom to see/).click();
    await button(page, "Chest and breathing").click();
    await page.getByLabel("Chest pain or pressure").click();
    await expect(page.getByRole("main").getByRole("link").first()).toHaveAttribute(
      "href",
      "tel:112",
    );
    await expectAccessible(page);
    await button(page, "Back").click();
    await page.getByLabel("A cough that will not go away").check();
    await button(page, "Suggest whom to see").click();
    await link(lungs).click();
    await expect(best).toHaveCount(3);
    expect(sent.join()).not.toMatch(/chest|cough/i);
  });

  await test.step("a lost race leads back to the times that suit", async () => {
    await page.getByText("Times that suit", { exact: true }).click();
    await page.getByLabel("Afternoon").check();
    await button(page, "These times suit").click();
    await expect(best.first()).toContainText(/at 1[2-6]:.*Within the times that suit/);
    await expectAccessible(page);
    await best.first().click();
    await expect(page.getByRole("main")).toContainText(/€45.00.*Bring your inhaler.*cancel online/);
    await expectAccessible(page);
    await loseTheRace();
    await button(page, "Book this visit").click();
    await expect(page.getByText("Someone has just taken that time")).toBeVisible();
  });

  await test.step("a second tap after a lost answer books once", async () => {
    await best.first().click();
    await page.route("**/api/v1/appointments", (route) => route.fetch().then(() => route.abort()), {
      times: 1,
    });
    await button(page, "Book this visit").click();
    await expect(page.getByText("The server did not answer")).toBeVisible();
    await button(page, "Book this visit").click();
    await expect(heading).toHaveText("The visit is booked");
    expect(await visits()).toHaveLength(1);
  });

  await test.step("a failed move keeps the visit, and the next one moves it", async () => {
    const [{ start }] = await visits();
    await link("See the visit").click();
    await expect(page.getByText(/^Last moment to move/)).toContainText("(Berlin time)");
    await expect(button(page, "Confirm the visit")).toBeHidden();
    await link("Move").click();
    await button(page, "Calendar").click();
    await button(page, "Later month").click();
    await button(page, "10:00").click();
    await loseTheRace();
    await button(page, "Move to this time").click();
    await expect(page.getByText("The visit keeps its old time")).toBeVisible();
    expect(await visits()).toMatchObject([{ start }]);
    await expect(button(page, "10:30")).toBeVisible();
    await expect(button(page, "10:00")).toBeHidden();
    await expectAccessible(page);
    await button(page, "10:30").click();
    await button(page, "Move to this time").click();
    await expect(heading).toHaveText("The visit is moved");
    expect((await visits())[0].start).toContain("-01T10:30");
  });

  await test.step("cancelling", async () => {
    await link("See the visit").click();
    await button(page, "Cancel visit").click();
    await dialogButton(page, "Yes, cancel it").click();
    await expect(page.getByRole("dialog")).toBeHidden();
    expect(await visits()).toMatchObject([{ status: "cancelled" }]);
    await button(page, "Back").click();
    await expect(heading).toHaveText("Visits");
  });

  await test.step("a doctor orders a visit, and the patient gives it a time", async () => {
    const desk = await (await page.context().browser()!.newContext()).newPage();
    await signIn(desk, { ...practice.doctor, password: PASSWORD });
    await desk.goto(`/staff/patients/${patient.patientId}`);
    await button(desk, "Order a visit or recall").click();
    await desk.getByLabel("Service").selectOption({ label: name });
    await desk.getByLabel("Note for the patient").fill("After the new inhaler");
    await expectAccessible(desk);
    await dialogButton(desk, "Order the visit").click();
    await expect(desk.getByText("To book", { exact: true })).toBeVisible();
    await desk.context().close();

    await page.goto("/visits");
    await expect(page.getByRole("group", { name })).toContainText("After the new inhaler");
    await link("Choose a time").click();
    await best.first().click();
    await button(page, "Book this visit").click();
    await expect(heading).toHaveText("The visit is booked");
    const orders = await patient.api.get(`${patient.path}/visit-orders`);
    expect(orders.body.items).toMatchObject([{ state: "booked" }]);
  });

  await test.step("moving that visit in place of a second one keeps the chosen time", async () => {
    await page.goto(`/visits/book?service=${practice.ids.serviceId}`);
    await best.last().click();
    await button(page, "Move that one instead").click();
    await expect(heading).toHaveText("Check the new time");
  });
});
