import { expect, test } from "@playwright/test";
import { cancelVisit } from "@/lib/booking/server/change";
import { getVisit } from "@/lib/booking/server/read";
import { getEntry } from "@/lib/booking/waitlist/server/entries";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { link } from "@/tests/support/circle";
import { newPracticeAt, newSite, zoneAtNoon } from "@/tests/support/desk";
import { PASSWORD } from "@/tests/support/people";
import { signIn } from "@/tests/support/sign-in";

test("a freed slot goes down the waiting list, and into the manager's numbers", async ({
  page,
  browser,
  baseURL,
}) => {
  const zone = zoneAtNoon();
  const site = await newSite(zone);
  const practice = await newPracticeAt(site);
  const { day, iso } = practice;
  const ann = await newAccount({ name: "Ann Waiter", zone, password: PASSWORD });
  const bob = await newAccount({ name: "Bob Waiter", zone });
  const giver = await newAccount();
  const admin = await newAccount({ roles: ["admin"], password: PASSWORD });
  const anns = await practice.book(ann, `${day(10)} 10:00`);
  const bobs = await practice.book(bob, `${day(15)} 10:00`);
  const freed = await practice.book(giver, `${day(3)} 10:00`);

  const desk = await (await browser.newContext({ baseURL })).newPage();
  const press = (name: string, on = page) => on.getByRole("button", { name, exact: true }).click();
  const offerOf = async (who: typeof ann, id: string) => (await getEntry(who.actor, id)).offer;
  await signIn(page, { email: ann.email, password: PASSWORD });
  await signIn(desk, { email: admin.email, password: PASSWORD });

  await test.step("a patient asks for something sooner", async () => {
    await page.goto(`/visits/view?id=${anns.id}`);
    await press("Offer me something sooner");
    const freeNow = page.getByRole("link", { name: "A sooner time is free now" });
    await expect(freeNow).toBeInViewport();
    await expect(freeNow).toHaveAttribute("href", /view=calendar&day=/);
    await page.getByRole("radio", { name: "1 day" }).check();
    await expectAccessible(page);
    await press("Join the waiting list");
    const entry = page.getByRole("group", { name: "Waiting for a sooner time" });
    await expect(entry).toContainText("Notice: 1 day");
  });

  await test.step("reception asks for another", async () => {
    await desk.goto(`/staff/diary?visit=${bobs.id}`);
    await press("Waiting list", desk);
    await press("Join the waiting list", desk);
    await expect(desk.getByText("On the waiting list.")).toBeVisible();
  });

  await test.step("the first takes a cancelled slot on Today", async () => {
    await cancelVisit(giver.actor, freed.id, {});
    await expect.poll(() => offerOf(ann, anns.id)).not.toBeNull();
    await page.goto("/today");
    const offer = page.getByRole("group", { name: "A sooner time is free" });
    await expect(offer.getByRole("timer")).toContainText(/Held for \d+ minutes more/);
    await expectAccessible(page);
    await press("Take this time");
    await expect(offer).toBeHidden();
    expect((await getVisit(ann.actor, anns.id)).start).toBe(iso(`${day(3)} 10:00`));
  });

  await test.step("the second's carer sees the offer of her old slot, and reception takes it", async () => {
    await link(bob.patientId, ann.id);
    await expect.poll(() => offerOf(bob, bobs.id)).not.toBeNull();
    await page.goto("/people");
    await expect(page.getByRole("region", { name: "Bob Waiter" })).toContainText(
      /1 offer waits for an answer.*A sooner time is free.*Next visit/,
    );
    await desk.goto("/staff/attention");
    await press("Accept: Bob Waiter", desk);
    await expect(desk.getByText("Bob Waiter has moved")).toBeVisible();
    expect((await getVisit(bob.actor, bobs.id)).start).toBe(iso(`${day(10)} 10:00`));
  });

  await test.step("the numbers count both, and name neither", async () => {
    await desk.goto("/admin/numbers");
    await desk.getByLabel("Site").selectOption(site.id);
    await desk.getByLabel("To", { exact: true }).fill(day(2));
    await expect(desk.getByText("2 of 2 · 12 days gained")).toBeVisible();
    await press("Show as a table: What became of offers", desk);
    await expect(desk.getByRole("row", { name: "Accepted 2" })).toBeVisible();
    await expect(desk.getByRole("main")).not.toContainText("Waiter");
    await expectAccessible(desk);
  });
  await desk.context().close();
});
