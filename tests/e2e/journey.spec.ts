import { randomUUID } from "node:crypto";
import { expect } from "@playwright/test";
import { instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { accountScreens } from "@/tests/support/account-screens";
import { NOON_ZONE } from "@/tests/support/due-soon";
import { shownNotifications } from "@/tests/support/notifications";
import { button, dialogButton, installed, PASSWORD } from "@/tests/support/phone";
import { connectPush, deliverPush, test } from "@/tests/support/push-browser";
import { sharedFile } from "@/tests/support/shared";

const prescription = sharedFile("data/fhir/hl7-r4-examples/MedicationRequest-medrx0331.json");

// Every clock here is real.
test.use({ timezoneId: NOON_ZONE, permissions: ["notifications"] });

test("a real prescription rings on a phone, and the dose is recorded with no network", async ({
  page,
  context,
  browser,
  push,
  server,
}) => {
  test.skip(!prescription);
  const { auth, field, press, fillApplicant, submitSignIn } = accountScreens("en");
  const person = { name: "Donald Duck", email: `${randomUUID()}@example.test`, password: PASSWORD };
  const phone = await connectPush(context, push);

  await test.step("sign up", async () => {
    await page.goto("/sign-up");
    await fillApplicant(page, person);
    await field(page, auth.acceptTerms).check();
    await press(page, auth.signUp.submit);
    await press(page, auth.codes.done);
    await installed(page);
  });

  const dueAt = await test.step("import the file and confirm its schedule", async () => {
    await page.getByRole("link", { name: "Import from a file" }).click();
    await page.locator("input[type=file]").setInputFiles(prescription);
    await button(page, "Import 1 medicine").click();
    await page.getByText("Your day", { exact: true }).click();
    const soon = Math.ceil((Date.now() + 15_000) / MINUTE) * MINUTE;
    const { time } = instantToWall(soon, NOON_ZONE);
    await page.getByLabel("Breakfast", { exact: true }).fill(time);
    const order = page.getByRole("article");
    await expect(order).toContainText(time);
    await order.getByRole("button", { name: "Confirm" }).click();
    await expect(order).toBeHidden();
    await page.goto("/today");
    await expect(page.getByText(`Next at ${time}`)).toBeVisible();
    return soon;
  });

  await test.step("get the encrypted push", async () => {
    await expect.poll(() => phone.device).not.toBeNull();
    const { text, at, headers, body } = await phone.device.next();
    expect(at).toBeGreaterThanOrEqual(dueAt);
    expect(headers).toMatchObject({ urgency: "high", "content-encoding": "aes128gcm" });
    expect(body.includes("web_push")).toBe(false);
    expect(text).not.toMatch(/warfarin|coumadin/i);
    await deliverPush(page, text);
    await expect
      .poll(() => shownNotifications(context))
      .toMatchObject([{ actions: ["taken", "snooze"] }]);
  });

  await test.step("go offline, press Taken, and reload", async () => {
    await context.setOffline(true);
    await dialogButton(page, "I took it").click();
    await expect(button(page, /Taken/)).toBeVisible();
    await page.reload();
    await expect(button(page, /Taken/)).toBeVisible();
    await expect(page.getByRole("link", { name: "1 to send" })).toBeVisible();
  });

  await test.step("come back online, and see one taken dose on a second device", async () => {
    await context.setOffline(false);
    await expect(page.getByRole("link", { name: "Saved" })).toBeVisible();
    const second = await browser.newPage({
      baseURL: server.url,
      viewport: { width: 1280, height: 800 },
    });
    await second.goto("/sign-in");
    await submitSignIn(second, person.email.toUpperCase(), person.password);
    await expect(second.getByRole("region", { name: "Your day" }).getByRole("button")).toHaveText([
      /Taken/,
    ]);

    const read = async (path) => (await second.request.get(`/api/v1${path}`)).json();
    const { items } = await read(`/patients/${(await read("/me")).patientId}/dose-events`);
    expect(items).toMatchObject([{ action: "taken", quantity: 7, offSchedule: false }]);
    await second.close();
  });

  expect(server.output()).not.toMatch(/warfarin|coumadin|Donald/i);
});
