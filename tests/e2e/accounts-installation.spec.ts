import { test as base, expect } from "@playwright/test";
import { DEMO_PEOPLE, demoEmail } from "@/lib/accounts/vocabulary";
import { expectAccessible } from "@/tests/support/accessible";
import { accountScreens } from "@/tests/support/account-screens";
import { startMailbox } from "@/tests/support/mailbox";
import { applicant, NEW_PASSWORD, PASSWORD } from "@/tests/support/people";
import { type ServerOptions, startServer, type TestServer } from "@/tests/support/server";

const { auth, account, field, press, fillApplicant, readCodes } = accountScreens("en");

/** Each of these tests needs an installation of its own. */
const test = base.extend<{ start: (options?: ServerOptions) => Promise<TestServer> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  start: async ({}, provide) => {
    let server: TestServer | undefined;
    await provide(async (options) => (server = await startServer(options)));
    await server?.stop();
  },
});

test("the link in the terminal makes the first admin, who can also be a patient", async ({
  page,
  start,
}) => {
  const server = await start();
  const [link] = await server.waitForOutput(/http\S+\/setup#\S+/);
  await page.goto(link);
  await fillApplicant(page, applicant());
  await field(page, auth.acceptTerms).check();
  await expectAccessible(page);
  await press(page, auth.setup.submit);
  await readCodes(page);
  await press(page, auth.codes.done);
  await expect(page).toHaveURL(`${server.url}/today`);
  await page.getByRole("link", { name: "Go to the clinic’s pages" }).click();
  await expect(page).toHaveURL(`${server.url}/staff/attention`);

  await page.goto(`${server.url}/settings/account`);
  await page.getByRole("link", { name: account.manage }).click();
  await expect(page.getByRole("listitem")).toHaveText([/Admin, Patient/]);
  await page.goto(link);
  await expect(page.getByRole("heading", { name: auth.linkGone })).toBeVisible();
});

test("with mail, a sign-up and a reset each finish through a link", async ({ page, start }) => {
  const mailbox = await startMailbox();
  const { url } = await start({ env: mailbox.env });
  const { name, email } = applicant();

  async function followLetter(index: number, password: string) {
    await press(page, auth.mailed.send);
    await expect(page.getByRole("heading", { name: auth.mailed.title })).toBeFocused();
    await expectAccessible(page);
    await expect.poll(() => mailbox.lettersTo(email)).toHaveLength(index + 1);
    await page.goto(mailbox.lettersTo(email)[index]!.link);
    await field(page, auth.newPassword).fill(password);
    await press(page, auth.setPassword.submit);
    await expect(page).toHaveURL(`${url}/today`);
  }

  await page.goto(`${url}/sign-up`);
  await fillApplicant(page, { name, email });
  await field(page, auth.acceptTerms).check();
  await followLetter(0, PASSWORD);
  await page.goto(`${url}/reset`);
  await field(page, auth.email).fill(email);
  await followLetter(1, NEW_PASSWORD);
  await mailbox.stop();
});

test("a demo offers each of its people, and one tap signs in", async ({ page, start }) => {
  const { url } = await start({ args: ["--demo"] });
  await page.goto(`${url}/sign-in`);
  await expectAccessible(page);
  for (const person of DEMO_PEOPLE)
    await expect(page.getByTitle(demoEmail(person))).toHaveText(auth.roles[person]);
  for (const person of ["patient", "carer", "admin"] as const) {
    await page.goto(`${url}/sign-in`);
    await press(page, auth.roles[person]);
    await expect(page).toHaveURL(/\/(today|staff|attention)$/);
    const me = await (await page.request.get(`${url}/api/v1/me`)).json();
    expect([me.email, page.url()]).toEqual([
      demoEmail(person),
      url + (me.patientId ? "/today" : person === "admin" ? "/staff/attention" : "/staff"),
    ]);
  }
});
