import { randomUUID } from "node:crypto";
import { expect, test } from "@playwright/test";
import { addDays } from "@/lib/platform/time/days";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { PASSWORD } from "@/tests/support/people";
import { signIn } from "@/tests/support/sign-in";

test.use({ viewport: { width: 1280, height: 900 }, timezoneId: "UTC" });

test("an admin sets a clinic up, and moves the visits that leave hits", async ({ page }) => {
  const tag = randomUUID().slice(0, 8);
  const [site, service, doctor] = [`North ${tag}`, `Review ${tag}`, `Dr ${tag}`];
  const admin = await newAccount({ roles: ["admin"], password: PASSWORD });
  const sheet = page.getByRole("dialog");
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const field = (name: string) => sheet.getByLabel(name, { exact: true });
  const save = async () => {
    await sheet.getByRole("button", { name: "Save" }).click();
    await expect(sheet).toBeHidden();
  };
  await signIn(page, { email: admin.email, password: PASSWORD });

  await test.step("a site with a room and hours", async () => {
    await page.goto("/admin/clinic");
    await press("Add a site");
    await press("Save");
    await expect(sheet.getByRole("alert")).toHaveText("Fill in “Name”.");
    await field("Name").fill(site);
    await field("Place on the map").fill("51.5, -0.1");
    await save();
    const card = page.getByRole("region", { name: site });
    await card.getByRole("button", { name: "Add a room" }).click();
    await field("Name").fill("Room 1");
    await save();
    await card.getByRole("button", { name: "Set opening hours" }).click();
    for (const day of ["Sat", "Sun"]) await field(day).check();
    await save();
    await expect(card).toContainText("Mon–Sun08:00–18:00");
    await expectAccessible(page);
  });

  await test.step("a service", async () => {
    await page.getByRole("link", { name: "Services" }).click();
    await press("Add a service");
    await field("Name").fill(service);
    await field("Length in minutes").fill("30");
    await field("Price in EUR").fill("49,90");
    await save();
    await expect(page.getByRole("listitem").filter({ hasText: service })).toContainText("€49.90");
  });

  await test.step("a doctor is invited", async () => {
    await page.getByRole("link", { name: "Staff" }).click();
    await press("Invite a colleague");
    await field("Name").fill(doctor);
    await field("Email").fill(`${tag}@example.test`);
    await field("Doctor").check();
    await press("Invite");
    await expect(sheet).toContainText("/set-password#");
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: doctor }).click();
  });

  await test.step("their roster", async () => {
    await page.getByRole("button", { name: /^Mon/ }).click();
    for (const day of ["Sat", "Sun"]) await field(day).check();
    await field("Where").selectOption({ label: `Room 1, ${site}` });
    await press("Add a break");
    await save();
    await expect(page.getByRole("button", { name: /^Sun/ })).toContainText("13:00–17:00");
    await press("Choose services");
    await field(service).check();
    // A new roster takes the zone of the first site, which can be another test's.
    await field("Time zone").selectOption("Africa/Abidjan");
    await save();
  });

  await test.step("leave hits two visits, which are moved and cancelled", async () => {
    const practitionerId = new URL(page.url()).searchParams.get("id");
    const roster = await admin.api.get(`/api/v1/practitioners/${practitionerId}/roster`);
    const ids = { practitionerId, serviceId: roster.body.serviceIds[0] };
    const day = addDays(new Date().toISOString().slice(0, 10), 2);
    const { api, path, patientId } = await newAccount({ name: "Pat Example" });
    for (const time of ["10:00", "11:00"]) {
      await api.post("/api/v1/appointments", { ...ids, patientId, start: `${day}T${time}:00Z` });
    }
    await press("Add leave");
    await field("First day").fill(day);
    await save();
    const card = page.getByRole("region", { name: "Visits hit by a change (2)" });
    await expect(card).toBeVisible();
    await expectAccessible(page);

    await card.getByRole("button", { name: "Find a time" }).first().click();
    await press("Move the visit");
    await expect(sheet.getByRole("alert")).toHaveText("Fill in “Reason”.");
    await field("Reason").fill("The doctor is away");
    await page.keyboard.press("Enter");
    await expect(sheet).toContainText("Pat Example is moved");
    await field("Cancel it").check();
    await press("Cancel the visit");
    await expect(page.getByText("Visits hit by a change")).toBeHidden();
    expect((await api.get(`${path}/appointments`)).body.items).toMatchObject([
      { status: "booked", start: expect.stringContaining(`${addDays(day, 1)}T10:00`) },
      { status: "cancelled", reason: "The doctor is away" },
    ]);
  });
});
