import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { accountScreens } from "@/tests/support/account-screens";
import { newAccount } from "@/tests/support/accounts";
import { serverUrl } from "@/tests/support/client";
import { PASSWORD } from "@/tests/support/people";
import { signIn } from "@/tests/support/sign-in";
import { installed } from "@/tests/support/phone";

const { auth, account, field, press, submitSignIn } = accountScreens("en");
const portuguese = accountScreens("pt-BR");

test("what is typed before the scripts arrive is kept, and never reaches the URL", async ({
  page,
}) => {
  const { email } = await newAccount({ password: PASSWORD });
  let letScriptsIn = () => {};
  const held = new Promise<void>((resolve) => (letScriptsIn = resolve));
  await page.route("**/_next/static/**/*.js", (route) => held.then(() => route.continue()));
  await page.goto("/sign-in", { waitUntil: "commit" });
  await field(page, auth.email).fill(email);
  await field(page, auth.password).fill(PASSWORD);
  await field(page, auth.password).press("Enter");
  await expect(page.locator("form")).toHaveAttribute("method", "post");
  await expect(page).toHaveURL("/sign-in");

  letScriptsIn();
  await press(page, auth.signIn.submit);
  await expect(page).toHaveURL("/today");
});

test("the language switch keeps what was typed, and becomes the account's language", async ({
  page,
}) => {
  const { email, api } = await newAccount({ password: PASSWORD });
  await page.goto(`http://127.0.0.1:${new URL(serverUrl()).port}/sign-in`);
  await field(page, auth.email).fill(email);
  await field(page, auth.password).fill(PASSWORD);
  await press(page, "Português (Brasil)");
  await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
  await press(page, portuguese.auth.show);
  await expect(field(page, portuguese.auth.password)).toHaveAttribute("type", "text");
  await press(page, portuguese.auth.signIn.submit);
  await expect(page).toHaveURL(/\/today$/);
  expect((await api.get("/api/v1/me")).body.locale).toBe("pt-BR");
});

test("a borrowed English browser leaves the account's language alone", async ({ page }) => {
  const { email } = await newAccount({ roles: ["nurse"], password: PASSWORD, locale: "pt-BR" });
  await page.goto("/sign-in");
  await submitSignIn(page, email, PASSWORD);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Pendências");
});

test("the account screen opens offline, says so, and loads when the network is back", async ({
  page,
  context,
}) => {
  await signIn(page, { ...(await newAccount({ password: PASSWORD })), password: PASSWORD });
  await page.goto("/settings");
  await page
    .getByRole("link", { name: /Sync|saved/i })
    .first()
    .waitFor();
  await installed(page);
  await context.setOffline(true);
  await page.goto("/settings/account");
  await expect(page.getByText(account.offline.text)).toBeVisible();
  await expectAccessible(page);
  await context.setOffline(false);
  await expect(page.getByText(account.sessions.current, { exact: true })).toBeVisible();
});

test("signing in as someone else first warns of unsent writes, then wipes them", async ({
  page,
  context,
}) => {
  const first = await newAccount({ password: PASSWORD, name: "Olga Example" });
  const second = await newAccount({ password: PASSWORD });
  const databases = () =>
    page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name).join());
  await signIn(page, { email: first.email, password: PASSWORD });
  await page.goto("/settings");
  const choice = page.getByRole("radio", { name: "Português (Brasil)" });
  await choice.waitFor();
  await context.clearCookies();
  await choice.click();
  await expect(choice).toBeChecked();
  await context.clearCookies();

  await page.goto("/sign-in");
  await submitSignIn(page, second.email, PASSWORD);
  await expect(page.getByRole("dialog")).toContainText("Olga Example has 1 change here");
  await expectAccessible(page);
  await press(page, auth.unsent.keep);
  expect(await databases()).toContain(first.id);

  await press(page, auth.signIn.submit);
  await press(page, auth.unsent.discard);
  await expect(page).toHaveURL("/today");
  expect(await databases()).not.toContain(first.id);
});
