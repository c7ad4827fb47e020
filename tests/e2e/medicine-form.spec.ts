import { expect, test } from "@playwright/test";
import { medicineScreens } from "@/tests/support/medicine-screens";
import { installed } from "@/tests/support/phone";

const MONDAY = "2083-03-08 12:10";
const AMOUNT = "How much each time?";

test("the common case, with errors, Enter and Back, leaves this morning's dose out", async ({
  page,
}) => {
  const { press, field, choose, heading, next, sees, check, ...server } = await medicineScreens(
    page,
    MONDAY,
  );
  await page.goto("/medicines");
  await sees("No medicines yet");
  await check();
  await page.getByRole("link", { name: "Add a medicine" }).click();
  await next();
  await expect(field("Name")).toBeFocused();
  await check();
  await field("Name").fill("Testamol");
  await field("Strength (optional)").fill(".5mg");
  await page.keyboard.press("Enter");
  await choose("Tablet");
  await check();
  await next();
  await heading("How often do you take it?");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await page.goBack();
  await heading("What kind is it?");
  await next();
  await choose("Every day");
  await check();
  await next();
  await field(AMOUNT).fill("0,5");
  await sees("Half a tablet");
  await next();
  await sees("Choose how many times a day.");
  await choose("2");
  await sees("Today at 19:00: half a tablet");
  await check();
  await page.getByLabel("Different amounts at different times").check();
  await field("Amount of dose 2").fill("1½");
  await next();
  await choose("After a number of doses");
  await field("How many doses?").fill("3");
  await check();
  await next();
  await press(/^Shape and colour/);
  await choose("Oval");
  await choose("Pink");
  await check();
  await next();
  await press(/^How to take it/);
  await field("How to take it").fill("With <b>food</b>");
  await check();
  await next();
  await heading("Check and save");
  await check();
  await server.saveNew();

  expect(await server.doses("2083-03-01", "2083-03-31")).toEqual([
    "03-08 19:00 1.5",
    "03-09 08:00 0.5",
    "03-09 19:00 1.5",
  ]);
  const details = {
    strength: "0.5 mg",
    shape: "oval",
    colour: "pink",
    instructions: "With <b>food</b>",
  };
  expect(await server.stored()).toMatchObject([details]);
  await page.goBack();
  await heading("Medicines");
});

const KINDS = [
  {
    rhythm: "Every few days",
    pattern: { "Every how many days?": "2" },
    to: "03-12",
    doses: ["03-10 08:00 1", "03-12 08:00 1"],
  },
  {
    rhythm: /^On a day of the month/,
    pattern: { "Day of the month": "31" },
    to: "04-30",
    doses: ["03-31 08:00 1", "04-30 08:00 1"],
  },
  {
    rhythm: /^In cycles/,
    pattern: { "Days on": "2", "Days off": "3" },
    to: "03-15",
    doses: ["03-09 08:00 1", "03-13 08:00 1", "03-14 08:00 1"],
  },
];

for (const { rhythm, pattern, to, doses } of KINDS) {
  test(`the rhythm ${rhythm} reaches the server's doses`, async ({ page }) => {
    const screens = await medicineScreens(page, MONDAY);
    await screens.begin(rhythm);
    for (const [label, value] of Object.entries(pattern)) await screens.field(label).fill(value);
    await screens.check();
    await screens.next();
    await screens.field(AMOUNT).fill("1");
    await screens.next();
    await screens.next();
    await screens.saveNew();
    expect(await screens.doses("2083-03-01", `2083-${to}`)).toEqual(doses);
  });
}

test("weekdays can have different amounts, at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const { field, next, press, check, ...screens } = await medicineScreens(page, MONDAY);
  await screens.begin("On certain weekdays");
  await field("Tuesday").check();
  await field("Every how many weeks?").fill("2");
  await check();
  await next();
  await field(AMOUNT).fill("1");
  await press("Add another amount for other days");
  const second = page.getByRole("group", { name: "Part 2" });
  await second.getByLabel(AMOUNT).fill("1/2");
  await second.getByLabel("Friday").check();
  await check();
  await next();
  await next();
  await screens.saveNew();
  expect(await screens.doses("2083-03-08", "2083-03-24")).toEqual([
    "03-09 08:00 1",
    "03-12 08:00 0.5",
    "03-23 08:00 1",
  ]);
});

for (const isFixed of [false, true]) {
  test(`every 8 hours says that it drifts; fixed times chosen: ${isFixed}`, async ({ page }) => {
    const { field, next, ...screens } = await medicineScreens(page, "2083-03-27 05:00");
    await screens.begin("Every few hours");
    await field("Hours between doses").fill("8");
    await next();
    await field(AMOUNT).fill("1");
    await field("Time of the first dose").fill("07:00");
    await screens.sees("These times shift when the clocks change");
    if (isFixed) await screens.press("Use fixed times instead");
    else await screens.check();
    await next();
    await next();
    await screens.saveNew();
    expect((await screens.doses("2083-03-27", "2083-03-28")).slice(0, 4)).toEqual([
      ...["03-27 07:00 1", "03-27 15:00 1", "03-27 23:00 1"],
      isFixed ? "03-28 07:00 1" : "03-28 08:00 1",
    ]);
  });
}

test("hours after the last dose are told apart from fixed times before saving", async ({
  page,
}) => {
  const { field, next, ...screens } = await medicineScreens(page, MONDAY);
  await screens.begin(/^Hours after the last dose/);
  await field("Hours between doses").fill("24");
  await screens.check();
  await next();
  await field(AMOUNT).fill("1");
  await next();
  await next();
  await screens.heading("Check and save");
  await screens.sees("With fixed times, the next dose would stay where it is.");
  await screens.saveNew();
  const [dose] = (await screens.api.get(`${screens.path}/doses?from=2083-03-09&to=2083-03-09`)).body
    .items;
  expect(dose.id).toContain("-after-");
  expect(dose.dueAt).toBe("2083-03-09T08:00:00+01:00");
});

test("as needed keeps its gap and its maximum, and is never due", async ({ page }) => {
  const { field, next, ...screens } = await medicineScreens(page, MONDAY);
  await screens.begin("Only when I need it");
  await field(AMOUNT).fill("2");
  await field("Least hours between doses (optional)").fill("4");
  await field("Most in 24 hours (optional)").fill("1");
  await next();
  await expect(field("Most in 24 hours (optional)")).toBeFocused();
  await screens.check();
  await field("Most in 24 hours (optional)").fill("8");
  await next();
  await next();
  await screens.saveNew();
  const rules = [{ kind: "asNeeded", quantity: 2, minHours: 4, maxQuantityPer24h: 8 }];
  expect((await screens.stored())[0].schedule.phases).toEqual([{ rules }]);
  expect(await screens.doses("2083-03-08", "2083-03-15")).toEqual([]);
});

test("a taper that is entered ahead has no dose before its start or after its end", async ({
  page,
}) => {
  const { field, next, ...screens } = await medicineScreens(page, "2083-04-20 12:10");
  const stage = (number) => page.getByRole("group", { name: `Stage ${number}` });
  await screens.begin(/^In stages/);
  await stage(1).getByLabel("For how many days?").fill("3");
  await stage(1).getByLabel(AMOUNT).fill("4");
  await screens.choose("1");
  await screens.press("Add a stage");
  await stage(2).getByLabel("For how many days?").fill("7");
  await stage(2).getByLabel(AMOUNT).fill("3");
  await screens.check();
  await next();
  await screens.choose("On another day");
  await field("First day").fill("2083-05-03");
  await next();
  await screens.saveNew();
  const days = ["03", "04", "05", "06", "07", "08", "09", "10", "11", "12"];
  expect(await screens.doses("2083-04-20", "2083-05-31")).toEqual(
    days.map((day, index) => `05-${day} 08:00 ${index < 3 ? 4 : 3}`),
  );
});

test("a half-filled form outlives a dropped network and a reload, and saves offline", async ({
  page,
  context,
}) => {
  const { field, next, press, ...screens } = await medicineScreens(page, MONDAY);
  let loads = 0;
  await screens.begin("Every day");
  await field(AMOUNT).fill("2");
  page.on("load", () => loads++);
  await context.setOffline(true);
  await screens.choose("1");
  await context.setOffline(false);
  await expect(field(AMOUNT)).toHaveValue("2");
  await screens.sees("2 tablets every day at 08:00");
  await next();
  await screens.heading("For how long?");
  expect(loads).toBe(0);

  await installed(page);
  await page.reload();
  await screens.sees("What you typed earlier is still here.");
  await next();
  await context.setOffline(true);
  await press("Save medicine");
  await screens.heading("Medicines");
  await screens.sees("2 tablets every day at 08:00");
  expect(await screens.stored()).toEqual([]);
  await context.setOffline(false);
  await expect.poll(screens.stored).toHaveLength(1);
  await page.goto("/medicines/new?step=doses&at=3");
  await expect(field("Name")).toHaveValue("");
});
