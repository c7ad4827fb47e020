import fc from "fast-check";
import { expect, test } from "vitest";
import type { Rule, Schedule } from "@/lib/dosing/schema";
import { anySchedule, anyZone, SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { StockTrial } from "@/tests/support/stock";
import { comingDoses, runsOutOn } from "./forecast";
import { purchaseOf } from "./shopping";

const AS_NEEDED: Rule = { kind: "asNeeded", quantity: 1 };
const MORNING = daily({ "08:00": 1 });

function stocked(quantity: number, rule = MORNING, rest: Partial<Schedule> = {}, unit?: string) {
  const trial = new StockTrial(scheduleOf("2027-01-04", rule, rest), unit);
  trial.count("2027-01-03 12:00", quantity);
  return trial;
}

test("80 tablets at 2 every 3 days cover 40 doses, to 1 May, and not that of 4 May", () => {
  const trial = stocked(80, daily({ "08:00": 2 }, 3));
  const doses = [...comingDoses(trial.regimen, trial.at("2027-01-03 12:00"), "2027-05-03")];
  expect([doses.length, doses.at(-1)?.date]).toEqual([40, "2027-05-01"]);
  expect(trial.outlook("2027-01-03 12:00").runsOutOn).toBe("2027-05-04");
});

test("an open dose still needs stock; a missed, skipped or taken one does not", () => {
  const trial = stocked(2);
  expect(trial.outlook("2027-01-04 08:30").runsOutOn).toBe("2027-01-06");
  expect(trial.outlook("2027-01-04 09:30").runsOutOn).toBe("2027-01-07");
  trial.record("2027-01-04 08:00", "taken");
  expect(trial.outlook("2027-01-04 08:30").runsOutOn).toBe("2027-01-06");
  trial.record("2027-01-05 08:00", "skipped", "2027-01-04 08:20");
  expect(trial.outlook("2027-01-04 08:30").runsOutOn).toBe("2027-01-07");
});

test.each<[string, StockTrial, string | null]>([
  ["a course that it just covers", stocked(5, MORNING, { totalDoses: 5 }), null],
  ["a course that it does not", stocked(4.5, MORNING, { totalDoses: 5 }), "2027-01-08"],
  ["an end", stocked(5, MORNING, { end: "2027-01-08" }), null],
  [
    "a pause",
    stocked(2, MORNING, { pauses: [{ from: "2027-01-05", to: "2027-01-31" }] }),
    "2027-02-02",
  ],
  ["a pause with no end", stocked(2, MORNING, { pauses: [{ from: "2027-01-05" }] }), null],
  ["as needed only", stocked(0, AS_NEEDED), null],
  ["the last day of the forecast", stocked(3660), "2037-01-11"],
  ["a day past it", stocked(3661), null],
])("%s", (_, trial, date) => {
  expect(trial.outlook().runsOutOn).toBe(date);
});

test("the densest schedule is walked for a bounded number of doses", () => {
  const { regimen } = stocked(1, { kind: "interval", hours: 0.5, first: "00:00", quantity: 1 });
  const { length } = [...comingDoses(regimen, Date.parse("2027-01-04"))];
  expect(length).toBeGreaterThan(4900);
  expect(length).toBeLessThan(5100);
});

test("for any schedule, the forecast agrees with taking the listed doses one by one", () => {
  fc.assert(
    fc.property(anySchedule, anyZone, fc.nat(60), (schedule, zone, halves) => {
      const trial = new StockTrial(
        { end: "2027-08-31", ...JSON.parse(JSON.stringify(schedule)) },
        "ml",
        zone,
      );
      const now = trial.at("2027-03-20 12:10");
      let left = halves * 5000;
      const uncovered = trial
        .doses("2027-03-01", "2027-08-31")
        .filter((dose) => dose.closesAt > now)
        .find((dose) => (left -= Math.round(dose.quantity * 10_000)) < 0);
      expect(runsOutOn(trial.regimen, halves / 2, now)).toBe(uncovered?.date ?? null);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test.each<[string, StockTrial, string[]]>([
  ["8 days", stocked(8), []],
  ["7 days", stocked(7), ["stockLow"]],
  ["3 pills, one a fortnight", stocked(3, daily({ "08:00": 1 }, 14)), ["stockFewLeft"]],
  ["3 pills as needed", stocked(3, AS_NEEDED), ["stockFewLeft"]],
  ["3 pills that finish a course", stocked(3, MORNING, { totalDoses: 3 }), []],
  ["3 ml as needed", stocked(3, AS_NEEDED, {}, "ml"), []],
  ["no puff left, as needed", stocked(0, AS_NEEDED, {}, "puff"), ["stockFewLeft"]],
])("warnings at %s", (_, trial, warnings) => {
  expect(trial.outlook().warnings).toEqual(warnings);
});

test("what to buy covers the period in whole packs, and counts on no pack past its date", () => {
  const buy = (trial: StockTrial, days: number) =>
    purchaseOf(trial.facts, trial.outlook("2027-01-04 12:00"), days, trial.at("2027-01-04 12:00"));
  const trial = stocked(14.5);
  expect(buy(trial, 14)).toBeNull();
  expect(buy(trial, 60)).toEqual({ quantity: 46, packs: null });
  trial.settings = { ...trial.settings, packSize: 28 };
  expect(buy(trial, 60)).toEqual({ quantity: 56, packs: 2 });

  const expiring = stocked(0);
  expiring.refill("2027-01-04 10:00", 100, "2027-01-14");
  expect(buy(expiring, 30)).toEqual({ quantity: 20, packs: null });
  expect(buy(stocked(2, AS_NEEDED), 30)).toEqual({ quantity: null, packs: null });
  expect(buy(stocked(4, AS_NEEDED), 30)).toBeNull();
});
