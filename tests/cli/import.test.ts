import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { newAccount } from "@/tests/support/accounts";
import { careloop, tempFolder } from "@/tests/support/command";
import { bundle, dosage, perDay, request } from "@/tests/support/fhir";
import { startServer, useServer } from "@/tests/support/server";

const folder = tempFolder();

function save(name, json) {
  writeFileSync(path.join(folder, name), JSON.stringify(json));
  return path.join(folder, name);
}

const named = (text, fields) =>
  request({ medicationCodeableConcept: { text }, subject: { display: "Ana Lima" }, ...fields });

const file = save(
  "orders.json",
  bundle(
    named("Twicol", { dosageInstruction: [dosage(perDay(2))] }),
    named("Vaguol", { dosageInstruction: [{ text: "As directed" }] }),
    named("Pastol", { status: "stopped" }),
    named("Wrongol", { status: "entered-in-error" }),
  ),
);

test("a dry run needs no database, and prints the same each time", async () => {
  const data = path.join(folder, "unused");
  const args = ["import", "fhir", file, "--dry-run", "--json", "--data", data];
  const first = await careloop(args);
  expect(JSON.parse(first.stdout)).toMatchObject({
    records: [
      { kind: "medication", name: "Twicol", needsReview: false, schedule: { start: "2027-02-01" } },
      { kind: "medication", name: "Vaguol", needsReview: true, schedule: null },
      { kind: "medication", name: "Pastol", status: "stopped" },
    ],
    skipped: [
      { where: "Bundle.entry[3] (MedicationRequest)", reason: expect.stringMatching(/error/) },
    ],
  });
  expect((await careloop(args, { env: { TZ: "America/Lima" } })).stdout).toBe(first.stdout);
  expect(existsSync(data)).toBe(false);
});

test("a prescription that cannot be read is a warning, with its field and value", async () => {
  const faulty = save("date.json", request({ authoredOn: "01/02/2027" }));
  const { stderr } = await careloop(["import", "fhir", faulty, "--dry-run", "--json"]);
  expect(stderr).toContain('authoredOn = "01/02/2027"');
});

test.each([
  [["calendar", file, "--dry-run"], 2, 'Cannot import the kind "calendar"'],
  [["fhir", file], 2, "--patient"],
  [["fhir", path.join(folder, "absent.json"), "--dry-run"], 1, "no such file"],
  [["fhir", save("other.json", { a: 1 }), "--dry-run"], 1, "not FHIR"],
])("import %j is refused", async (args, code, cause) => {
  const result = await careloop(["import", ...args]);
  expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(cause) });
});

describe("beside a running server", () => {
  let server;
  let undo;
  beforeAll(async () => {
    server = await startServer();
    undo = await useServer(server);
  });
  afterAll(async () => {
    await undo();
    await server.stop();
  });

  const run = (email, source = file) =>
    careloop(["import", "fhir", source, "--patient", email, "--json", "--data", server.data]);
  const medicines = async (account) =>
    (await account.api.get(`${account.path}/medications`)).body.items;

  test("stores drafts at the person's own times, once, with no dose due", async () => {
    const ana = await newAccount({ name: "Ana Lima" });
    await ana.api.patch(ana.path, { breakfastAt: "06:45" });
    const first = await run(ana.email.toUpperCase());
    expect([JSON.parse(first.stdout).imported, first.stderr]).toEqual([
      3,
      expect.not.stringContaining("Warning"),
    ]);
    expect(JSON.parse((await run(ana.email)).stdout).imported).toBe(0);

    const stored = (await medicines(ana)).sort((a, b) => a.name.localeCompare(b.name));
    expect(stored.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "Pastol archived",
      "Twicol draft",
      "Vaguol draft",
    ]);
    expect(stored[1].schedule.phases[0].rules[0].times.map(({ at }) => at)).toEqual([
      "06:45",
      "19:00",
    ]);
    expect(stored[1].order.timeAnchors).toEqual(["breakfastAt", "dinnerAt"]);
    const doses = await ana.api.get(`${ana.path}/doses?from=2027-02-01&to=2027-02-07`);
    expect(doses.body.items).toEqual([]);
  });

  test("warns of a file about someone else", async () => {
    const ben = await newAccount({ name: "Ben Okoro" });
    expect((await run(ben.email)).stderr).toContain("The file is about Ana Lima");
  });

  test("stores nothing when the record cannot take all of it", async () => {
    const ana = await newAccount({ name: "Ana Lima" });
    await run(ana.email);
    const many = Array.from({ length: 999 }, (_, index) => named(`Manyol ${index}`));
    const result = await run(ana.email, save("many.json", bundle(...many)));
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("at most 1000") });
    expect(await medicines(ana)).toHaveLength(3);
  });

  test("names an account that does not exist", async () => {
    const result = await run("nobody@example.test");
    expect(result).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("nobody@example.test"),
    });
  });
});
