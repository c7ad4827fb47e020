import { expect, test } from "@playwright/test";
import { medicineScreens } from "@/tests/support/medicine-screens";
import { daily, scheduleOf } from "@/tests/support/regimens";

const MONDAY = "2083-03-08 12:10";
const mornings = scheduleOf("2083-01-04", daily({ "08:00": 1 }));
const order = {
  ...{ status: "active", orderedOn: null, reviewReasons: [], timesProposed: false },
  ...{ words: ["Take as directed"], schedule: null },
};

test("the list groups, folds and searches a hundred medicines", async ({ page }) => {
  const { add, sees, field, check } = await medicineScreens(page, MONDAY);
  await add({ name: "Ácido teste", schedule: mornings, shape: "round", colour: "pink" });
  await add({ name: "Pausol", schedule: { ...mornings, pauses: [{ from: "2083-03-01" }] } });
  await add({ name: "Donol", schedule: { ...mornings, totalDoses: 5 } });
  await add({ name: "Draftol", order });
  await add({ name: "Pastol", order: { ...order, status: "stopped" } });
  await page.goto("/medicines");
  for (const [group, name] of [
    ["In use", "Ácido"],
    ["Paused", "Pausol"],
    ["Finished", "Donol"],
  ]) {
    await expect(page.getByRole("region", { name: group })).toContainText(name);
  }
  await expect(page.getByRole("link", { name: /Draftol/ })).toHaveAttribute(
    "href",
    "/medicines/review",
  );
  await expect(page.getByText("Pastol")).toHaveCount(0);
  await page.getByText("Past prescriptions (1)").click();
  await sees("Pastol");
  await check();

  for (let index = 0; index < 95; index++)
    await add({ name: `Filler ${index}`, schedule: mornings });
  await page.reload();
  await sees("In use (96)");
  await field("Search your medicines").fill("acido");
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText([/Ácido teste/]);
});

test("pause, resume, archive, restore and erase", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  const { add, press, sees, check, doses, stored, ...screens } = await medicineScreens(
    page,
    MONDAY,
  );
  const { id } = await add({ schedule: { ...mornings, pauses: [{ from: "2083-03-05" }] } });
  const week = () => doses("2083-03-04", "2083-03-10");
  await page.goto(`/medicines/view?id=${id}`);
  await press("Resume now");
  await expect.poll(week).toEqual(["03-04 08:00 1", "03-09 08:00 1", "03-10 08:00 1"]);
  expect((await stored())[0].schedule.pauses).toEqual([{ from: "2083-03-05", to: "2083-03-07" }]);
  expect(await page.title()).not.toContain("Testamol");
  await check();

  await press("Pause");
  await screens.choose("Until a date");
  await screens.field("Last day of the pause").fill("2083-03-09");
  await check();
  await page.getByRole("dialog").getByRole("button", { name: "Pause" }).click();
  await expect.poll(week).toEqual(["03-04 08:00 1", "03-10 08:00 1"]);
  await press("Undo");
  await expect.poll(week).toHaveLength(3);

  await page.getByLabel("Tone while Careloop is open").selectOption("bell");
  await page.getByRole("switch").click();
  await expect.poll(stored).toMatchObject([{ tone: "bell", remindersOn: false }]);
  await press("Archive");
  await expect.poll(week).toEqual(["03-04 08:00 1"]);
  await press("Restore");
  await expect.poll(week).toHaveLength(3);
  await sees("Restored to your list.");
  await press("Close");
  await press("Erase");
  await check();
  await press("Erase for good");
  await expect.poll(stored).toEqual([]);
  await page.goto(`/medicines/view?id=${id}`);
  await sees("This medicine is not in your list");
});

test.describe("in Stockholm", () => {
  test.use({ timezoneId: "Europe/Stockholm" });
  test("08:00 stays 08:00 when it is saved twice", async ({ page }) => {
    const { field, next, press, ...screens } = await medicineScreens(page, "2083-01-11 06:10", {
      zone: "Europe/Stockholm",
    });
    await screens.begin("Every day");
    await field("How much each time?").fill("1");
    await screens.choose("1");
    await field("Time").fill("08:00");
    await next();
    await next();
    await screens.saveNew();
    await page.getByRole("link", { name: /Testamol/ }).click();
    await page.getByRole("link", { name: "Edit" }).click();
    await press(/^Amounts and times/);
    await expect(field("Time")).toHaveValue("08:00");
    await next();
    await press("Save changes");
    await screens.sees("Nothing was changed.");
    await screens.sees("Today at 08:00: 1 tablet");
    expect(await screens.stored()).toMatchObject([{ version: 1 }]);
    expect(await screens.doses("2083-01-11", "2083-01-11")).toEqual(["01-11 08:00 1"]);
  });
});

test("an edit that would double today's dose waits for tomorrow", async ({ page }) => {
  const { field, next, press, sees, check, ...screens } = await medicineScreens(page, MONDAY);
  const { id } = await screens.add({ schedule: mornings });
  await page.goto(`/medicines/edit?id=${id}`);
  await press(/^Kind and unit/);
  await sees("archive this medicine and add it anew");
  await next();
  await press(/^Amounts and times/);
  await field("How much each time?").fill("2");
  await field("Time").fill("18:00");
  await next();
  await sees("holds from tomorrow, so that today's dose is not doubled or dropped");
  await check();
  const sent = page.waitForRequest((request) => request.method() === "PATCH");
  await press("Save changes");
  expect(Object.keys((await sent).postDataJSON()).sort()).toEqual([
    "baseVersion",
    "effectiveFrom",
    "mutationId",
    "schedule",
  ]);
  await sees("A change is waiting");
  await check();
  await expect
    .poll(() => screens.doses("2083-03-08", "2083-03-09"))
    .toEqual(["03-08 08:00 1", "03-09 18:00 2"]);
});

test("a weekly dose that moves to the next day shows the gap, and a change made elsewhere is kept", async ({
  page,
}) => {
  const { field, next, press, sees, ...screens } = await medicineScreens(page, MONDAY);
  const weekly = { kind: "weekly", weekdays: ["mon"], times: [{ at: "08:00", quantity: 1 }] };
  const { id } = await screens.add({
    schedule: { start: "2083-01-04", phases: [{ rules: [weekly] }] },
  });
  await page.goto(`/medicines/edit?id=${id}`);
  await press(/^How often/);
  await next();
  await field("Monday").uncheck();
  await field("Tuesday").check();
  await next();
  await next();
  await sees("The next dose comes only 24 hours after the last one. The usual gap is 7 days.");
  await screens.api.patch(`${screens.path}/medications/${id}`, { notes: "From the tablet" });
  await page.reload();
  await press("Keep my changes");
  await press("Save changes");
  await expect(page.getByRole("button", { name: "Save with the short gap" })).toBeVisible();
  await screens.check();
  await press(/^Begin on Tuesday,? 16 March instead/);
  await press("Save changes");
  await expect.poll(screens.stored).toMatchObject([{ version: 3, notes: "From the tablet" }]);
  expect(await screens.doses("2083-03-08", "2083-03-20")).toEqual([
    "03-08 08:00 1",
    "03-16 08:00 1",
  ]);
});

test("completing a draft confirms it, in Portuguese at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const { press, choose, sees, check, ...screens } = await medicineScreens(page, MONDAY, {
    locale: "pt-BR",
  });
  const { id } = await screens.add({ order });
  await page.goto(`/medicines/edit?id=${id}`);
  await press("Completar os horários");
  await sees("Take as directed");
  await choose("Todos os dias");
  await press("Continuar");
  await screens.field("Quanto de cada vez?").fill("½");
  await choose("2");
  await check();
  await press("Continuar");
  await sees("Todos os dias: meio comprimido às 08:00 e meio comprimido às 19:00");
  await check();
  await press("Confirmar remédio");
  await screens.heading("Remédios");
  await expect.poll(screens.stored).toMatchObject([{ status: "active" }]);
});
