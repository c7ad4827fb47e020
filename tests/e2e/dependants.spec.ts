import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { accountScreens } from "@/tests/support/account-screens";
import {
  button,
  dialogButton,
  installed,
  newPatient,
  openToday,
  pickUp,
  setClock,
} from "@/tests/support/phone";
import { daily, scheduleOf } from "@/tests/support/regimens";

test("a guardian keeps a dependant's record, hears their alarm offline, and hands it over", async ({
  page,
  context,
  browser,
  baseURL,
}) => {
  const guardian = await newPatient({ Ownamol: daily({ "20:00": 1 }) }, { name: "Gail" });
  const link = (name: string | RegExp) => page.getByRole("link", { name });
  const banner = page.getByRole("complementary", { name: "Whose record this is" });
  await openToday(page, guardian, "07:00");

  const path = await test.step("add a child who lives an hour behind", async () => {
    for (const name of ["Health", /Circle of care/, /Look after someone/, /Add a dependant/]) {
      await link(name).click();
    }
    await page.getByLabel("Their name").fill("Kit <b>");
    await page.getByLabel("Their time zone").selectOption("Europe/Lisbon");
    await button(page, "Add").click();
    await expect(banner).toContainText("Kit <b>’s record");
    await expect(page.getByText("No medicines yet")).toBeVisible();

    const { patientId } = (await guardian.api.get("/api/v1/records")).body.items[1];
    const schedule = scheduleOf("2066-03-09", daily({ "08:00": 1 }));
    const medicine = { name: "Kitamol", unit: "tablet", schedule };
    await guardian.api.post(`/api/v1/patients/${patientId}/medications`, medicine);
    return `/api/v1/patients/${patientId}`;
  });

  await test.step("a reload and Back keep to the record, and the carer's home leaves it", async () => {
    await page.reload();
    await expect(page.getByText("Kitamol").first()).toBeVisible();
    await expect(page.getByText("time zone")).toBeHidden();
    await link("Switch").click();
    await expect(page.getByRole("region", { name: "Kit <b>" })).toContainText("06:00 in Lisbon");
    await expectAccessible(page);
    await page.goBack();
    await expect(banner).toBeVisible();
    await link("People").click();
    await link("Today").click();
    await expect(page.getByText("Ownamol").first()).toBeVisible();
    await expect(banner).toBeHidden();
  });

  await test.step("the child's alarm rings over the guardian's own record, with no network", async () => {
    await installed(page);
    await context.setOffline(true);
    await setClock(page, "09:00");
    await expect(page.getByRole("dialog")).toContainText(/Kit <b>’s record.*Kitamol/);
    await expectAccessible(page);
    await dialogButton(page, "Record as taken").click();
    await expect(link("1 to send")).toBeVisible();
    await context.setOffline(false);
    await expect(link("Saved")).toBeVisible();
    expect((await guardian.api.get(`${path}/dose-events`)).body.items).toMatchObject([
      { action: "taken" },
    ]);
    expect(await guardian.events()).toEqual([]);
  });

  await test.step("the child follows the QR's address, signs in, and takes the record over", async () => {
    for (const name of [
      "People",
      "Open the record",
      "Health",
      /Circle of care/,
      "Hand the record over",
    ]) {
      await link(name).click();
    }
    await button(page, "Make a code").click();
    const code = (await page.getByTestId("code").innerText()).replace(" ", "");
    await expectAccessible(page);

    const grown = await newPatient({}, { name: "Kit" });
    const theirs = await browser.newPage({ baseURL, serviceWorkers: "block" });
    await theirs.goto(`/people/join#${code}`);
    await accountScreens("en").submitSignIn(theirs, grown.email, grown.password);
    await expect(theirs.getByLabel("Six-digit code")).toHaveValue(code);
    await button(theirs, "Send the code").click();

    await expect(page.getByText(grown.email)).toBeVisible();
    await button(page, "Hand the record over").click();
    await expect(button(page, /Gail.*Family/)).toBeVisible();
    await pickUp(theirs);
    await theirs.getByRole("link", { name: "Medicines" }).click();
    await expect(theirs.getByText("Kitamol")).toBeVisible();
    await expect(theirs.getByRole("complementary")).toBeHidden();
    await theirs.close();
  });
});
