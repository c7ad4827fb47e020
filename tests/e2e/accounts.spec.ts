import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { expectAccessible } from "@/tests/support/accessible";
import { accountScreens } from "@/tests/support/account-screens";
import { newAccount } from "@/tests/support/accounts";
import { client } from "@/tests/support/client";
import { applicant, NEW_PASSWORD, PASSWORD } from "@/tests/support/people";
import { trySignIn } from "@/tests/support/sessions";
import { signIn } from "@/tests/support/sign-in";

for (const locale of LOCALES) {
  const { auth, account, admin, field, press, ...steps } = accountScreens(locale);

  test.describe(locale, () => {
    test.use({ locale, timezoneId: "America/Sao_Paulo" });

    test("sign up, keep the codes, forget the password and recover", async ({ page, context }) => {
      const person = applicant();
      await page.goto("/terms");
      await expect(page.getByRole("heading", { name: auth.terms.advice.title })).toBeVisible();
      await expectAccessible(page);

      await page.goto("/sign-up");
      await steps.fillApplicant(page, { ...person, password: "password123" });
      await press(page, auth.signUp.submit);
      await expect(page.getByText(auth.failure.acceptsTerms)).toBeVisible();
      await field(page, auth.acceptTerms).check();
      await press(page, auth.signUp.submit);
      await expect(page.getByText(auth.failure.passwordCommon)).toBeVisible();
      await expect(field(page, auth.password)).toBeFocused();
      await expectAccessible(page);
      await field(page, auth.password).fill(PASSWORD);
      await press(page, auth.signUp.submit);

      const [code] = await steps.readCodes(page);
      await expectAccessible(page);
      const download = page.waitForEvent("download");
      await page.getByRole("link", { name: auth.codes.download }).click();
      expect(readFileSync(await (await download).path(), "utf8")).toContain(code);
      await press(page, auth.codes.done);
      await expect(page).toHaveURL("/today");
      const me = await (await page.request.get("/api/v1/me")).json();
      const patient = await (await page.request.get(`/api/v1/patients/${me.patientId}`)).json();
      expect([me.locale, patient.timeZone]).toEqual([locale, "America/Sao_Paulo"]);

      // Today must first have its account, or it would leave for the sign-in page by itself.
      await expect(page.getByRole("navigation")).toBeVisible();
      await context.clearCookies();
      await page.goto("/sign-in");
      await steps.submitSignIn(page, person.email, "not my password");
      await expect(page.getByText(auth.failure.wrongCredentials)).toBeVisible();
      await expectAccessible(page);
      await page.getByRole("link", { name: auth.signIn.forgot }).click();
      await field(page, auth.reset.code).fill(code!);
      await field(page, auth.email).fill(person.email.toUpperCase());
      await field(page, auth.newPassword).fill(NEW_PASSWORD);
      await expectAccessible(page);
      await press(page, auth.setPassword.submit);
      await expect(page).toHaveURL("/today");
    });

    test("a patient manages devices, tokens, codes and the password", async ({ page }) => {
      const { email } = await newAccount({ password: PASSWORD, locale });
      const tablet = await trySignIn(email, PASSWORD, { "user-agent": "(iPad) Safari/604" });
      await signIn(page, { email, password: PASSWORD });
      await page.goto("/settings/account");
      const endTablet = page.getByRole("button", { name: /Safari .. iPad/ });
      await expect(endTablet).toBeVisible();
      await expectAccessible(page);
      await endTablet.click();
      await expect(endTablet).toBeHidden();
      expect((await tablet.api.get("/api/v1/me")).status).toBe(401);

      await press(page, account.tokens.make);
      await field(page, account.tokens.name).fill("<b>Dispenser</b>");
      await press(page, account.tokens.submit);
      const program = client(await page.locator("dialog code").innerText());
      await expectAccessible(page);
      await press(page, account.tokens.done);
      expect((await program.get("/api/v1/me")).body.email).toBe(email);
      await press(page, `${account.tokens.revoke} <b>Dispenser</b>`);
      await expect.poll(async () => (await program.get("/api/v1/me")).status).toBe(401);

      await press(page, account.recovery.make);
      await field(page, account.password.current).fill(PASSWORD);
      await press(page, account.recovery.submit);
      await steps.readCodes(page);
      await press(page, auth.codes.done);

      await press(page, account.password.change);
      await field(page, account.password.current).fill("not my password");
      await field(page, account.password.new).fill(NEW_PASSWORD);
      await press(page, account.password.submit);
      await expect(page.getByText(auth.failure.wrongPassword)).toBeVisible();
      await expectAccessible(page);
      await field(page, account.password.current).fill(PASSWORD);
      await press(page, account.password.submit);
      await expect(page.getByText(account.password.changed)).toBeVisible();
      expect((await trySignIn(email, NEW_PASSWORD)).status).toBe(204);
    });

    test("an admin finds someone and makes them a link that works once", async ({ page }) => {
      const { email } = await newAccount({ roles: ["admin"], password: PASSWORD, locale });
      const nurse = await newAccount({ roles: ["nurse"], name: "Nina Example" });
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.goto("/admin/people");
      await steps.submitSignIn(page, email, PASSWORD);
      await page.getByRole("link", { name: account.staff.account }).click();
      await expect(page.getByText(account.sessions.current, { exact: true })).toBeVisible();
      await expectAccessible(page);

      await page.getByRole("link", { name: account.staff.people }).click();
      await expect(page.getByRole("listitem").first()).toBeVisible();
      await page.keyboard.press("/");
      await page.keyboard.type(nurse.email);
      await expect(page.getByRole("listitem")).toHaveText([/Nina Example/]);
      await expectAccessible(page);
      await page.getByRole("button", { name: admin.reset.open }).click();
      await press(page, admin.reset.submit);
      const link = await page.locator("dialog code").innerText();
      await expectAccessible(page);
      await page.keyboard.press("Escape");
      await press(page, account.staff.signOut);
      await expect(page).toHaveURL("/sign-in");

      await page.goto(link);
      await field(page, auth.newPassword).fill(NEW_PASSWORD);
      await expectAccessible(page);
      await press(page, auth.setPassword.submit);
      await press(page, auth.codes.done);
      await expect(page).toHaveURL("/staff/attention");
      await page.goto("/admin/people");
      await expect(page).toHaveURL("/staff");
      await page.goto(link);
      await expect(page.getByRole("heading", { name: auth.linkGone })).toBeVisible();
      await expectAccessible(page);
    });
  });
}
