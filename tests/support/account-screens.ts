import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, type Page } from "@playwright/test";
import { ROOT } from "@/bin/places.mjs";
import type { Locale } from "@/lib/platform/i18n/locales";

/** The words of the account screens in one language, and the steps that tests share. */
export function accountScreens(locale: Locale) {
  const read = (name: string) =>
    JSON.parse(readFileSync(path.join(ROOT, "messages", locale, `${name}.json`), "utf8"));
  const [auth, account, admin] = ["auth", "account", "admin"].map(read);
  const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
  const press = (page: Page, name: string) =>
    page.getByRole("button", { name, exact: true }).click();

  async function fillApplicant(
    page: Page,
    person: { name: string; email: string; password?: string },
  ) {
    await field(page, auth.name).fill(person.name);
    await field(page, auth.email).fill(person.email);
    if (person.password) await field(page, auth.password).fill(person.password);
  }

  async function submitSignIn(page: Page, email: string, password: string) {
    await field(page, auth.email).fill(email);
    await field(page, auth.password).fill(password);
    await press(page, auth.signIn.submit);
  }

  async function readCodes(page: Page) {
    const codes = page.getByRole("list", { name: auth.codes.listLabel }).getByRole("listitem");
    await expect(codes).toHaveCount(5);
    return codes.allTextContents();
  }

  return { auth, account, admin, field, press, fillApplicant, submitSignIn, readCodes };
}
