import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { careloop } from "@/tests/support/command";
import { scratchFolder } from "@/tests/support/scratch";
import { sharedFile } from "@/tests/support/shared";

const BERLIN = { from: "2027-03-27", to: "2027-03-28", zone: "Europe/Berlin" };
const daily = { kind: "daily", times: [{ at: "02:30", quantity: 0.5 }] };
const scheduleOf = (rule: object) =>
  JSON.stringify({ start: "2027-01-01", phases: [{ rules: [rule] }] });

async function doses(content: string | Buffer, { from, to, zone } = BERLIN) {
  const folder = scratchFolder();
  const [file, data] = [path.join(folder, "schedule.json"), path.join(folder, "data")];
  writeFileSync(file, content);
  const range = ["--from", from, "--to", to, "--zone", zone];
  const result = await careloop(["doses", file, ...range, "--json", "--data", data]);
  expect(existsSync(data), "needs no database").toBe(false);
  return result;
}

const casesFile = sharedFile("cases/doses.json");
type Case = typeof BERLIN & { name: string; schedule: object; doses: object[] };
const cases: Case[] = casesFile ? JSON.parse(readFileSync(casesFile, "utf8")) : [];

describe("the worked cases", () => {
  if (!casesFile) test.skip("../shared/cases/doses.json");
  test.each(cases)("$name", async (worked) => {
    const { stdout } = await doses(JSON.stringify(worked.schedule), worked);
    expect(JSON.parse(stdout)).toEqual(worked.doses);
  });
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${scheduleOf(daily)}\r\n`)],
  ["UTF-16 LE with a mark", Buffer.from(`\uFEFF${scheduleOf(daily)}`, "utf16le")],
  ["UTF-16 BE with a mark", Buffer.from(`\uFEFF${scheduleOf(daily)}`, "utf16le").swap16()],
  ["UTF-16 LE with none", Buffer.from(scheduleOf(daily), "utf16le")],
])("reads %s", async (_, bytes) => {
  expect(JSON.parse((await doses(bytes)).stdout)).toEqual([
    { dueAt: "2027-03-27T02:30:00+01:00", quantity: 0.5 },
    { dueAt: "2027-03-28T03:30:00+02:00", quantity: 0.5 },
  ]);
});

test("a long answer reaches a pipe whole", async () => {
  const hourly = scheduleOf({ kind: "interval", hours: 1, first: "00:00", quantity: 1 });
  const { stdout } = await doses(hourly, { from: "2027-01-01", to: "2027-12-31", zone: "UTC" });
  expect(JSON.parse(stdout)).toHaveLength(365 * 24);
});

test.each([
  ["broken JSON", "{", /is not JSON/],
  ["a misspelt field", scheduleOf({ ...daily, evry: 2 }), /phases\.0\.rules\.0.*evry/],
  ["a huge file", " ".repeat(5_000_000), /is larger than/],
])("%s exits with 1 and the cause", async (_, content, cause) => {
  const stderr = expect.stringMatching(cause);
  expect(await doses(content)).toEqual({ code: 1, stdout: "", stderr });
});

test.each([
  [{ zone: "Europe/Atlantis" }, /IANA time zone/],
  [{ from: "2027-02-30" }, /--from/],
  [{ from: "2027-04-01" }, /lies before/],
  [{ to: "2100-01-01" }, /at most 4000 days/],
])("%j is wrong usage", async (change, cause) => {
  const stderr = expect.stringMatching(cause);
  const result = await doses(scheduleOf(daily), { ...BERLIN, ...change });
  expect(result).toEqual({ code: 2, stdout: "", stderr });
});
