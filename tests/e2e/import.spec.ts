import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "@/tests/support/accessible";
import { newAccount } from "@/tests/support/accounts";
import { bundle, dosage, dose, perDay, request } from "@/tests/support/fhir";
import { sharedFile } from "@/tests/support/shared";
import { signIn } from "@/tests/support/sign-in";
import { installed } from "@/tests/support/phone";

const PASSWORD = "a long made-up phrase";

const named = (text, line, fields) =>
  request({
    authoredOn: "2020-01-06",
    subject: { display: "Ana Lima" },
    medicationCodeableConcept: { text },
    dosageInstruction: [line],
    ...fields,
  });

const RECORD = bundle(
  named("Clearol", dosage({ when: ["ACM"] }, { text: "One tablet before breakfast" })),
  named("Holdol", dosage(perDay(2)), { status: "on-hold" }),
  named("Mixol", dosage(perDay(4), { text: "<b>2 tablets</b> daily", ...dose(2) })),
  named("Pastol", dosage(perDay(1)), { status: "stopped" }),
  named("Wrongol", dosage(perDay(1)), { status: "entered-in-error" }),
  { resourceType: "Observation", valueString: "private-lab-result" },
);

const asFile = (content) => ({
  name: "record.json",
  mimeType: "application/json",
  buffer: content,
});
const recordFile = asFile(Buffer.from(JSON.stringify(RECORD)));
const card = (page, name) => page.getByRole("article", { name });
const button = (within, name) => within.getByRole("button", { name, exact: true });

async function openImport(page, options = {}) {
  const account = await newAccount({ name: "Ana Lima", password: PASSWORD, ...options });
  await signIn(page, { email: account.email, password: PASSWORD });
  await page.goto("/medicines/import");
  const stored = async () => (await account.api.get(`${account.path}/medications`)).body.items;
  const states = async () => (await stored()).map(({ name, status }) => `${name} ${status}`).sort();
  const choose = (file) => page.locator("input[type=file]").setInputFiles(file);
  return { account, stored, states, choose };
}

test("a file becomes drafts, and only what is confirmed becomes active", async ({ page }) => {
  const { account, stored, states, choose } = await openImport(page);
  const sent = [];
  page.on("request", (each) => sent.push(each.postData() ?? ""));
  await expect(page.getByText("Choose a file")).toBeVisible();
  await expectAccessible(page);
  await choose(recordFile);
  await expect(page.getByRole("region", { name: "3 current medicines" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Left out" })).toContainText("entered by mistake");
  await expectAccessible(page);
  expect(await states()).toEqual([]);

  await button(page, "Import 4 medicines").click();
  await expect
    .poll(states)
    .toEqual(["Clearol draft", "Holdol draft", "Mixol draft", "Pastol archived"]);
  expect(sent.join()).toContain("Clearol");
  expect(sent.join()).not.toContain("private-lab-result");

  // After a reload, the drafts are the server's.
  await page.reload();
  await expect(card(page, "Clearol")).toContainText("One tablet before breakfast");
  await expect(card(page, "Clearol")).toContainText("07:30");
  await page.getByText("Your day", { exact: true }).click();
  await page.getByLabel("Breakfast", { exact: true }).fill("09:15");
  await expect(card(page, "Clearol")).toContainText("08:45");

  await expect(card(page, "Mixol")).toContainText("<b>2 tablets</b> daily");
  await expect(card(page, "Mixol")).toContainText("2 tablets, 4 times a day");
  await expect(button(card(page, "Mixol"), "Confirm")).toHaveCount(0);
  await button(card(page, "Holdol"), "Confirm").click();
  await expect(card(page, "Holdol").getByRole("alert")).toContainText("tick the box");
  await expectAccessible(page);

  await button(card(page, "Clearol"), "Confirm").click();
  await expect
    .poll(states)
    .toEqual(["Clearol active", "Holdol draft", "Mixol draft", "Pastol archived"]);
  const { schedule } = (await stored()).find(({ name }) => name === "Clearol");
  expect(schedule.phases).toEqual([
    { rules: [{ kind: "daily", times: [{ at: "08:45", quantity: 1 }] }] },
  ]);
  // The years between the order and its confirmation hold no missed doses.
  const past = await account.api.get(`${account.path}/doses?from=2020-01-06&to=2020-01-31`);
  expect(past.body.items).toEqual([]);

  await card(page, "Holdol").getByRole("checkbox").check();
  await button(card(page, "Holdol"), "Confirm").click();
  await expect.poll(states).toContain("Holdol active");
});

test("importing again adds nothing, and a decision can be undone", async ({ page }) => {
  const { states, choose } = await openImport(page);
  await choose(recordFile);
  await button(page, "Import 4 medicines").click();
  await expect.poll(states).toHaveLength(4);
  const drafts = await states();

  for (const action of ["Discard", "Confirm"]) {
    await button(card(page, "Clearol"), action).click();
    await expect.poll(states).not.toContain("Clearol draft");
    await button(page, "Undo").click();
    await expect(card(page, "Clearol")).toBeVisible();
    await expect.poll(states).toEqual(drafts);
  }

  await page.goto("/medicines/import");
  await choose(asFile(gzipSync(recordFile.buffer)));
  await expect(page.getByRole("heading", { name: "Nothing new in this file" })).toBeVisible();
  await expect(page.getByRole("button", { name: /^Import/ })).toHaveCount(0);
});

test("the medicine form takes over a draft with the times that its review showed", async ({
  page,
}) => {
  const { stored, states, choose } = await openImport(page);
  await choose(recordFile);
  await button(page, "Import 4 medicines").click();
  await page.getByText("Your day", { exact: true }).click();
  await page.getByLabel("Breakfast", { exact: true }).fill("09:15");
  await expect(card(page, "Clearol")).toContainText("08:45");
  await card(page, "Clearol").getByRole("link", { name: "Change first" }).click();
  await button(page, "Confirm medicine").click();
  await expect.poll(states).toContain("Clearol active");
  const { schedule } = (await stored()).find(({ name }) => name === "Clearol");
  expect(schedule.phases[0].rules[0].times).toEqual([{ at: "08:45", quantity: 1 }]);

  await card(page, "Mixol").getByRole("link", { name: "Fill in the schedule" }).click();
  await expect(button(page, "Finish the schedule")).toBeVisible();
  await expect(button(page, "Confirm medicine")).toHaveCount(0);
});

test("the form keeps an order's warnings and its tick, for history too", async ({ page }) => {
  const { stored, states, choose } = await openImport(page);
  await choose(recordFile);
  await button(page, "Import 4 medicines").click();
  await expect.poll(states).toHaveLength(4);
  for (const [name, warning] of [
    ["Holdol", "is on hold"],
    ["Pastol", "had ended or was stopped"],
  ]) {
    await page.goto(`/medicines/edit?id=${(await stored()).find((each) => each.name === name).id}`);
    await expect(page.getByText(warning)).toBeVisible();
    await button(page, "Confirm medicine").click();
    await expect(page.getByRole("main").getByRole("alert")).toContainText("tick the box");
    await page.getByRole("checkbox").check();
    await button(page, "Confirm medicine").click();
    await expect.poll(states).toContain(`${name} active`);
  }
});

test("a file that cannot be read says why, and another can be dropped", async ({ page }) => {
  const { choose } = await openImport(page, { name: "Ben Okoro" });
  await choose(asFile(Buffer.from("<Bundle/>")));
  await expect(page.getByRole("main").getByRole("alert")).toContainText("This is XML");
  await expectAccessible(page);

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "record.json"));
    return transfer;
  }, JSON.stringify(RECORD));
  await page.getByText("Choose a file").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("It names Ana Lima.")).toBeVisible();
  await button(page, "Import 4 medicines anyway").click();
  await expect(card(page, "Clearol")).toContainText("Make sure that this medicine is yours");
});

test("a real packed record is imported and confirmed with no network", async ({
  page,
  context,
}) => {
  const file = sharedFile("data/fhir/synthea/Felipa_OKeefe.json.gz");
  test.skip(!file);
  const { states, choose } = await openImport(page, { name: "Felipa O’Keefe" });
  await expect(page.getByText("Choose a file")).toBeVisible();
  await installed(page);
  await context.setOffline(true);
  await page.reload();
  await choose(file);
  await button(page, "Import 19 medicines").click();
  await button(card(page, "Simvistatin"), "Confirm").click();
  await expect(page.getByRole("heading", { name: "Check 3 medicines" })).toBeVisible();
  expect(await states()).toEqual([]);

  await context.setOffline(false);
  await expect.poll(states).toContain("Simvistatin 10 MG active");
  expect(await states()).toHaveLength(19);
});
