import { expect, type Page } from "@playwright/test";
import { wallToInstant } from "@/lib/platform/time/zone";
import { expectAccessible } from "./accessible";
import { type AccountOptions, newAccount } from "./accounts";
import { signIn } from "./sign-in";

const PASSWORD = "a long made-up phrase";

/**
 * The medicine screens of a new patient. The browser's clock stands still at `now`, where no dose
 * is due, so no alarm opens over them. 2083 has the calendar of 2027, and the server's clock will
 * not overtake it.
 */
export async function medicineScreens(page: Page, now: string, options: AccountOptions = {}) {
  const { zone = "Europe/Berlin" } = options;
  const { api, path, email } = await newAccount({ ...options, password: PASSWORD });
  await signIn(page, { email, password: PASSWORD });
  await page.clock.setFixedTime(wallToInstant(now.slice(0, 10), now.slice(11), zone));

  const stored = async () => (await api.get(`${path}/medications?limit=1000`)).body.items;
  const press = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
  const field = (label: string) => page.getByLabel(label, { exact: true });
  const choose = (name: string | RegExp) => page.getByRole("radio", { name, exact: true }).check();
  const heading = (name: string) =>
    expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  const next = () => press("Continue");

  return {
    ...{ api, path, stored, press, field, choose, heading, next },
    sees: (text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible(),
    add: async (input: object) =>
      (await api.post(`${path}/medications`, { name: "Testamol", unit: "tablet", ...input })).body,

    /** As "03-10 08:00 1": the day, the time and the amount of each dose that the server lists. */
    async doses(from: string, to: string) {
      const { items } = (await api.get(`${path}/doses?from=${from}&to=${to}`)).body;
      return items.map(
        ({ dueAt, quantity }) => `${dueAt.slice(5, 16).replace("T", " ")} ${quantity}`,
      );
    },

    /** Answers the first questions, up to "How often?". */
    async begin(rhythm: string | RegExp) {
      await page.goto("/medicines/new");
      await field("Name").fill("Testamol");
      await next();
      await choose("Tablet");
      await next();
      if (rhythm instanceof RegExp) await press("Cycles, tapers and monthly doses");
      await choose(rhythm);
      await next();
    },

    /** Answers the questions from "How often?" on, and stops at the last look. */
    async onceDaily() {
      await choose("Every day");
      await next();
      await field("How much each time?").fill("1");
      await choose("1");
      await next();
      await next();
    },

    async saveNew() {
      await press("Save medicine");
      await heading("Medicines");
      await expect.poll(stored).toHaveLength(1);
    },

    async check() {
      await expectAccessible(page);
      const spill = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      expect(spill, "pixels beyond the right edge").toBeLessThanOrEqual(0);
    },
  };
}
