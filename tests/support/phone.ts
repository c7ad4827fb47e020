import { expect, type Page } from "@playwright/test";
import type { Rule } from "@/lib/dosing/schema";
import { wallToInstant } from "@/lib/platform/time/zone";
import { type AccountOptions, newAccount } from "./accounts";
import { scheduleOf } from "./regimens";
import { releaseWorker } from "./service-worker";
import { signIn } from "./sign-in";

export const PASSWORD = "a long test passphrase";

/** The day that these browsers live in. It is far ahead, so that no real reminder falls in a test. */
export const DAY = "2066-03-09";

/** Sets a page's clock to a time in Berlin, from which it runs on. */
export function setClock(page: Page, time: string, date = DAY) {
  return page.clock.setSystemTime(wallToInstant(date, time, "Europe/Berlin"));
}

/** A patient with some medicines, each by its name, all begun on 1 March. */
export async function newPatient(medicines: Record<string, Rule>, options: AccountOptions = {}) {
  const account = await newAccount({ password: PASSWORD, ...options });
  const { api, path } = account;
  const ids: Record<string, string> = {};
  for (const [name, rule] of Object.entries(medicines)) {
    const schedule = scheduleOf("2066-03-01", rule);
    ids[name] = (await api.post(`${path}/medications`, { name, unit: "tablet", schedule })).body.id;
  }
  return {
    ...account,
    ids,
    password: PASSWORD,
    doses: async (date = DAY) =>
      (await api.get(`${path}/doses?from=${date}&to=${date}`)).body.items,
    events: async () => (await api.get(`${path}/dose-events`)).body.items,
  };
}

export async function openToday(
  page: Page,
  patient: { email: string; password: string },
  time: string,
) {
  await signIn(page, patient);
  await setClock(page, time);
  await page.goto("/today");
  await expect(page.locator("h1")).toHaveText(/Today|Hoje/);
}

/** Waits until the service worker has cached the app and controls the page. */
export async function installed(page: Page) {
  await releaseWorker(page.context());
  await expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 90_000 })
    .toBe("activated");
}

export function button(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true });
}

export function dialogButton(page: Page, name: string | RegExp) {
  return page.getByRole("dialog").last().getByRole("button", { name, exact: true });
}

/** Follows links, each by its name. */
export async function follow(page: Page, ...names: (string | RegExp)[]) {
  for (const name of names) await page.getByRole("link", { name }).first().click();
}

/** As when a person picks up their phone. Otherwise a sync can take up to 20 seconds. */
export function pickUp(page: Page) {
  return page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
}
