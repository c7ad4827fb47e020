import { expect, test } from "vitest";
import { parseQuantity } from "@/lib/dosing/quantity";
import { toIso } from "@/lib/platform/time/zone";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { StockTrial } from "@/tests/support/stock";
import { parseCount } from "./typed";

const twiceDaily = (unit?: string) =>
  new StockTrial(scheduleOf("2027-01-04", daily({ "08:00": 1, "20:00": 1 })), unit);
const figures = (trial: StockTrial) => trial.outlook().ledger?.lines.map((line) => line.after);

test.each([".5", "0,5", "0.5"])("10 less a dose typed as %s is 9.5", (typed) => {
  const trial = twiceDaily();
  trial.count("2027-01-04 07:00", 10);
  const { value: quantity } = parseQuantity(typed) as { value: number };
  trial.record("2027-01-04 08:00", "taken", undefined, { quantity });
  expect(trial.outlook().quantity).toBe(9.5);
});

test("a count can be 0, but not a word", () => {
  expect(["0", "0,0", "none", "", "-1"].map(parseCount)).toEqual([
    ...[{ value: 0 }, { value: 0 }],
    ...[{ error: "notANumber" }, { error: "empty" }, { error: "notANumber" }],
  ]);
});

test("tenths add up exactly", () => {
  const trial = twiceDaily("ml");
  trial.count("2027-01-04 07:00", 0.1);
  trial.refill("2027-01-04 07:30", 0.2);
  trial.record("2027-01-04 08:00", "taken", undefined, { quantity: 0.3 });
  expect(figures(trial)).toEqual([0.1, 0.3, 0]);
  expect(trial.outlook().isOff).toBe(false);
});

test("a count includes the morning dose and only that one, whichever arrives first", () => {
  const steps = [
    (trial: StockTrial) => trial.record("2027-02-08 08:00", "taken"),
    (trial: StockTrial) => trial.count("2027-02-08 12:00", 20),
    (trial: StockTrial) => trial.record("2027-02-08 20:00", "taken"),
  ];
  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    const trial = twiceDaily();
    for (const index of order) steps[Number(index)]?.(trial);
    expect(figures(trial), order).toEqual([20, 19]);
  }
});

test("undoing a dose from before a count leaves the count, until that is undone too", () => {
  const trial = twiceDaily();
  trial.refill("2027-02-07 12:00", 30);
  trial.record("2027-02-08 08:00", "taken");
  const count = trial.count("2027-02-08 12:00", 20);
  trial.record("2027-02-08 08:00", "undone", "2027-02-08 13:00");
  expect(figures(trial)).toEqual([30, 20]);
  const undo = trial.undo(count);
  expect(figures(trial)).toEqual([30]);
  trial.undo(undo);
  expect(figures(trial)).toEqual([30, 20]);
});

test("two confirmations and a skip of one dose use stock once", () => {
  const trial = twiceDaily();
  trial.count("2027-01-04 07:00", 10);
  for (const action of ["taken", "skipped", "taken"] as const)
    trial.record("2027-01-04 08:00", action);
  expect(figures(trial)).toEqual([10, 9]);
});

test("doses before the first entry use no stock, unless that is a refill with no time", () => {
  for (const [kind, isDated, left] of [
    ["refill", true, 30],
    ["count", false, 30],
    ["refill", false, 29],
  ] as const) {
    const trial = twiceDaily();
    trial.record("2027-01-04 08:00", "taken");
    trial.enter("2027-01-05 12:00", { kind, quantity: 30 }, isDated);
    trial.record("2027-01-05 08:00", "taken");
    expect(trial.outlook().quantity).toBe(left);
  }
});

test("within one minute, the order of arrival decides", () => {
  const trial = twiceDaily();
  trial.count("2027-01-04 08:00", 20);
  trial.entries = trial.entries.map((each) => ({
    ...each,
    at: toIso(Date.parse(each.at) + 30_000),
  }));
  trial.record("2027-01-04 08:00", "taken");
  expect(figures(trial)).toEqual([20, 19]);
});

test("a dose from an empty stock puts the figure in doubt, until a refill", () => {
  const trial = twiceDaily();
  trial.count("2027-03-15 07:00", 0);
  expect(trial.outlook().isOff).toBe(false);
  trial.record("2027-03-15 08:00", "taken");
  expect(trial.outlook()).toMatchObject({ quantity: 0, isOff: true });
  trial.refill("2027-03-15 09:00", 30);
  expect(trial.outlook()).toMatchObject({ quantity: 30, isOff: false });
});

test("the oldest pack goes first, and its expiry date with it", () => {
  const trial = twiceDaily();
  trial.refill("2027-01-04 07:00", 2, "2027-01-31");
  trial.refill("2027-01-04 07:30", 30, "2028-06-30");
  trial.record("2027-01-04 08:00", "taken");
  expect(trial.outlook().packExpiresOn).toBe("2027-01-31");
  trial.count("2027-01-04 09:00", 30);
  expect(trial.outlook().packExpiresOn).toBe("2028-06-30");
});

test("refills left go down with those collected since they were stated, and back on undo", () => {
  const trial = twiceDaily();
  const refillsStatedAt = toIso(trial.at("2027-01-05 12:00"));
  trial.settings = { ...trial.settings, refills: 2, refillsStatedAt };
  trial.refill("2027-01-04 12:00", 30);
  trial.enter("2027-01-06 12:00", { kind: "refill", quantity: 5, usesRefill: false });
  const collected = trial.refill("2027-01-07 12:00", 30);
  expect(trial.outlook().refillsLeft).toBe(1);
  trial.undo(collected);
  expect(trial.outlook().refillsLeft).toBe(2);
});
