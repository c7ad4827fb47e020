import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays } from "@/lib/platform/time/days";
import {
  anySchedule,
  anyTime,
  anyTimes,
  anyZone,
  SEEDED,
} from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { sumQuantities } from "./quantity";

const march = (times, rest) => scheduleOf("2027-03-01", daily(times), rest);
const tenth = (time) => `2027-03-10 ${time}`;
const TOMORROW = "2027-03-11 00:00";

test("moving a taken morning dose to the evening leaves history alone and waits a day", () => {
  const trial = new Trial(march({ "08:00": 1 }));
  for (const time of trial.times("2027-03-01", "2027-03-10")) trial.record(time, "taken");
  const before = trial.doses("2027-03-01", "2027-03-10");
  expect(trial.edit(march({ "18:00": 2 }), tenth("12:00"))).toBe(TOMORROW);
  expect(trial.doses("2027-03-01", "2027-03-10")).toEqual(before);
  expect(trial.doses("2027-03-11")).toMatchObject([
    { dueAt: trial.at("2027-03-11 18:00"), quantity: 2 },
  ]);
});

test.each([
  ["a coming dose moves", { "16:00": 1 }, { "17:50": 1 }, false, ["17:50"]],
  [
    "an evening dose is added",
    { "08:00": 1 },
    { "08:00": 1, "20:00": 1 },
    false,
    ["08:00", "20:00"],
  ],
  ["the evening dose is removed", { "08:00": 1, "20:00": 1 }, { "08:00": 1 }, false, ["08:00"]],
  ["the evening dose moves into the past", { "18:00": 1 }, { "08:00": 1 }, true, ["18:00"]],
  ["one dose is split in two", { "08:00": 2 }, { "08:00": 1, "20:00": 1 }, true, ["08:00"]],
  ["two doses are joined", { "08:00": 1, "20:00": 1 }, { "08:00": 2 }, true, ["08:00", "20:00"]],
])("at 14:00 %s", (_, before, after, waits, today) => {
  const trial = new Trial(march(before));
  expect(trial.edit(march(after), tenth("14:00"))).toBe(waits ? TOMORROW : tenth("14:00"));
  expect(trial.times("2027-03-10")).toEqual(today.map(tenth));
});

test("a dose that was taken early does not come back at its new time", () => {
  const trial = new Trial(march({ "16:00": 1 }));
  trial.record(tenth("16:00"), "taken", tenth("13:00"));
  trial.edit(march({ "17:50": 1 }), tenth("14:00"));
  expect(trial.times("2027-03-10")).toEqual([tenth("16:00")]);
});

test("a second edit overrules one that was waiting for tomorrow", () => {
  const trial = new Trial(march({ "08:00": 1 }));
  trial.edit(march({ "18:00": 1 }), tenth("12:00"));
  trial.edit(march({ "08:00": 2 }), tenth("12:05"));
  expect(trial.times("2027-03-10", "2027-03-11")).toEqual([tenth("08:00"), "2027-03-11 08:00"]);
});

test("an edit that arrives days late does not reach past what was taken meanwhile", () => {
  const trial = new Trial(march({ "08:00": 1 }));
  trial.record("2027-03-12 08:00", "taken");
  expect(trial.edit(march({ "18:00": 1 }), tenth("07:00"), "2027-03-12 12:00")).toBe(
    "2027-03-13 00:00",
  );
});

test("totalDoses keeps its count across an edit and a stop", () => {
  const trial = new Trial(march({ "08:00": 1 }, { totalDoses: 15 }));
  trial.edit(march({ "08:00": 1, "20:00": 1 }, { totalDoses: 15 }), tenth("12:00"));
  trial.edit(null, "2027-03-11 12:00");
  trial.edit(march({ "08:00": 1, "20:00": 1 }, { totalDoses: 15 }), "2027-03-20 06:00");
  expect(trial.doses("2027-03-01", "2027-04-30")).toHaveLength(15);
  expect(trial.times("2027-03-21", "2027-04-30")).toEqual(["2027-03-21 08:00"]);
});

test("a course that is entered in the afternoon still has all its doses", () => {
  const schedule = scheduleOf("2027-03-10", daily({ "08:00": 1, "20:00": 1 }), { totalDoses: 4 });
  const trial = new Trial(schedule);
  trial.regimen.versions = [{ effectiveFrom: "2027-03-10T14:00:00Z", schedule }];
  expect(trial.times("2027-03-10", "2027-03-20")).toEqual([
    tenth("20:00"),
    "2027-03-11 08:00",
    "2027-03-11 20:00",
    "2027-03-12 08:00",
  ]);
});

test("a slower interval does not reuse the ids of doses already taken", () => {
  const every = (hours) =>
    scheduleOf("2027-03-01", { kind: "interval", hours, first: "06:00", quantity: 1 });
  const trial = new Trial(every(6));
  for (const time of trial.times("2027-03-01", "2027-03-09")) trial.record(time, "taken");
  trial.edit(every(8), tenth("00:00"));
  expect(trial.doses("2027-03-10").map((dose) => dose.answer)).toEqual([null, null, null]);
});

describe.each([
  ["stopping", null],
  ["pausing", march({ "08:00": 1, "20:00": 1 }, { pauses: [{ from: "2027-03-10" }] })],
])("%s holds at once", (_, schedule) => {
  test("an open dose is withdrawn", () => {
    const trial = new Trial(march({ "08:00": 1, "20:00": 1 }));
    trial.edit(schedule, tenth("08:10"));
    expect(trial.doses("2027-03-10", "2027-03-20")).toEqual([]);
  });

  test("a missed dose stays, and so does one that was taken ahead", () => {
    const trial = new Trial(march({ "08:00": 1, "20:00": 1 }));
    trial.record(tenth("20:00"), "taken", tenth("17:00"));
    trial.edit(schedule, tenth("18:00"));
    expect(trial.doses("2027-03-10", "2027-03-20").map((dose) => dose.offSchedule)).toEqual([
      false,
      true,
    ]);
  });
});

test("the day of any edit holds no more and no less than the old or the new schedule", () => {
  const property = fc.property(anyTimes, anyTimes, anyTime, (before, after, time) => {
    const [old, wanted] = [before, after].map((times) =>
      scheduleOf("2027-03-01", { kind: "daily", times }),
    );
    const trial = new Trial(old);
    trial.edit(wanted, tenth(time));
    const measures = [
      (list) => list.length,
      (list) => sumQuantities(list.map((each) => each.quantity)),
    ];
    for (const measure of measures) {
      const bounds = [measure(before), measure(after)];
      expect(measure(trial.doses("2027-03-10"))).toBeGreaterThanOrEqual(Math.min(...bounds));
      expect(measure(trial.doses("2027-03-10"))).toBeLessThanOrEqual(Math.max(...bounds));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test("no edit changes a past dose, and saving the same schedule changes nothing", () => {
  const property = fc.property(
    anySchedule,
    anySchedule,
    anyZone,
    anyTime,
    (old, wanted, zone, time) => {
      const [edited, resaved] = [new Trial(old, zone), new Trial(old, zone)];
      const now = `${addDays(old.start, 9)} ${time}`;
      const summary = (trial, to) =>
        trial.doses("2027-02-01", to).map(({ id, dueAt, quantity }) => [id, dueAt, quantity]);
      const [past, all] = [summary(edited, addDays(old.start, 7)), summary(resaved, "2027-05-31")];
      edited.edit(wanted, now);
      resaved.edit(old, now);
      expect(summary(edited, addDays(old.start, 7))).toEqual(past);
      expect(summary(resaved, "2027-05-31")).toEqual(all);
      const ids = summary(edited, "2027-05-31").map(([id]) => id);
      expect(new Set(ids).size).toBe(ids.length);
    },
  );
  fc.assert(property, SEEDED);
});

test("a dose of the small hours that was taken before midnight is not doubled", () => {
  const trial = new Trial(march({ "00:30": 1 }));
  trial.record("2027-03-11 00:30", "taken", tenth("23:00"));
  trial.edit(march({ "01:00": 1 }), tenth("23:10"));
  expect(trial.times("2027-03-11", "2027-03-12")).toEqual(["2027-03-11 00:30", "2027-03-12 01:00"]);
});

test.each([
  ["open", null, "08:10"],
  ["taken ahead", "07:30", "07:40"],
])(
  "a course that is stopped with its dose %s still comes to its count",
  (_, takenAt, stoppedAt) => {
    const course = scheduleOf("2027-03-08", daily({ "08:00": 1 }), { totalDoses: 5 });
    const trial = new Trial(course);
    if (takenAt) trial.record(tenth("08:00"), "taken", tenth(takenAt));
    trial.edit(null, tenth(stoppedAt));
    trial.edit(course, "2027-03-15 06:00");
    expect(trial.doses("2027-03-01", "2027-03-31")).toHaveLength(5);
  },
);

test("a stop that arrives days late keeps what was answered meanwhile", () => {
  const trial = new Trial(march({ "08:00": 1 }));
  trial.record("2027-03-11 08:00", "skipped");
  trial.edit(null, tenth("07:00"), "2027-03-12 12:00");
  expect(trial.times("2027-03-11", "2027-03-31")).toEqual(["2027-03-11 08:00"]);
});
