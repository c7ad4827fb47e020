import fc from "fast-check";
import { expect, test } from "vitest";
import { fixedZone } from "@/lib/dosing/zones";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { changesIn, erasOf, lastRulesIn } from "./changes";
import { dayGridOf } from "./day-grid";
import { safeStrength } from "./notation";
import { firstChoice, monthsBack, rangeOf } from "./period";

const [one, two] = [daily({ "08:00": 1 }), daily({ "08:00": 2 })];
const MARCH = { from: "2027-03-01", to: "2027-03-31" };
const eras = (...versions) =>
  erasOf(
    versions.map(([effectiveFrom, schedule]) => ({ effectiveFrom, schedule })),
    fixedZone("Asia/Tokyo"),
  );
const told = (list) => changesIn(list, MARCH).map(({ date, kind }) => `${date.slice(8)} ${kind}`);

test("changes are told on the patient's own days, and only those of the range", () => {
  const pauses = [{ from: "2027-03-10", to: "2027-03-11" }];
  const list = eras(
    [null, scheduleOf("2027-01-01", one)],
    ["2027-03-04T16:00:00Z", scheduleOf("2027-01-01", two)],
    ["2027-03-09T00:00:00Z", scheduleOf("2027-01-01", two, { pauses })],
    ["2027-03-20T00:00:00Z", null],
    ["2027-04-02T00:00:00Z", scheduleOf("2027-01-01", one)],
  );
  expect(told(list)).toEqual(["05 changed", "10 paused", "12 resumed", "20 stopped"]);
  expect(changesIn(list, MARCH)[0]).toMatchObject({ before: [one], rules: [two] });
  expect(lastRulesIn(list, MARCH)).toEqual([two]);
});

test("the steps of a taper are changes", () => {
  const phases = [two, one].map((rule) => ({ days: 3, rules: [rule] }));
  const list = eras([null, { start: "2027-03-01", phases }]);
  expect(told(list)).toEqual(["01 started", "04 changed", "07 ended"]);
});

test("only a medicine whose days are all alike goes into the grid", () => {
  const times = [{ at: "08:00", quantity: 1 }];
  const gridOf = (schedule) => dayGridOf(schedule, "2027-03-10");
  for (const rule of [
    { kind: "weekly", weekdays: ["wed"], times },
    { kind: "cycle", on: 21, off: 7, times },
    { kind: "monthly", day: 10, times },
    { kind: "asNeeded", quantity: 1 },
    daily({ "08:00": 1 }, 2),
  ]) {
    expect(gridOf(scheduleOf("2027-03-10", rule)), rule.kind).toBeNull();
  }
  const phases = [{ days: 5, rules: [two] }, { rules: [one] }];
  expect(gridOf({ start: "2027-03-08", phases })).toBeNull();
  expect(gridOf(scheduleOf("2027-03-11", one))).toBeNull();
  expect(gridOf({ start: "2027-03-01", phases }).get("morning")).toEqual(times);
  const night = gridOf(scheduleOf("2027-03-01", daily({ "02:00": 1, "22:00": 1 }))).get("night");
  expect(night.map(({ at }) => at)).toEqual(["22:00", "02:00"]);
});

test.each([
  [".5mg", "0.5 mg"],
  ["5.0 mg", "5 mg"],
  ["2,50 mg/.5ml", "2,5 mg/0.5 ml"],
  ["50µg", "50 mcg"],
  ["10U", "10 U"],
  ["1.000 UI", "1.000 UI"],
  ["10.05 mg", "10.05 mg"],
  ["B12 gel", "B12 gel"],
])("the strength %s is printed as %s", (typed, printed) => {
  expect(safeStrength(typed)).toBe(printed);
});

test("safe notation never changes a strength's value", () => {
  const typed = fc.stringMatching(/^\d{0,4}\.\d{1,4}$/);
  const property = fc.property(typed, (digits) => {
    expect(parseFloat(safeStrength(`${digits}mg`))).toBe(parseFloat(digits));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a choice of days becomes a range that ends by today, or a fault", () => {
  const today = "2028-03-05";
  const of = (choice) => rangeOf({ ...firstChoice(today), ...choice }, today);
  const dates = (from, to) => of({ kind: "dates", from, to });
  expect(of({})).toEqual({ from: "2028-02-01", to: "2028-02-29" });
  expect(of({ month: "2028-03-01" })).toEqual({ from: "2028-03-01", to: today });
  expect(of({ kind: "recent", days: 7 })).toEqual({ from: "2028-02-28", to: today });
  expect(dates("2025-03-02", today)).toEqual({ from: "2025-03-02", to: today });
  expect(dates("2025-03-01", today)).toBe("tooLong");
  expect([dates("", today), dates("0202-01-01", today)]).toEqual(["missing", "missing"]);
  expect(dates(today, "2028-03-04")).toBe("order");
  expect(dates("2028-03-06", "2028-03-07")).toBe("future");
  expect(monthsBack(today, "2026-01-31").at(-1)).toBe("2026-01-01");
  expect([today, "1900-01-01"].map((first) => monthsBack(today, first).length)).toEqual([12, 120]);
});
