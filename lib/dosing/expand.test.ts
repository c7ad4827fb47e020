import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addDays } from "@/lib/platform/time/days";
import { formatInstant } from "@/lib/platform/time/zone";
import { anySchedule, anyZone, SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { sharedFile } from "@/tests/support/shared";
import { expandSchedule } from "./expand";
import { findDose } from "./find";
import { scheduleSchema } from "./schema";

const casesFile = sharedFile("cases/doses.json");

function listed(schedule, zone, from, to = from) {
  return expandSchedule(scheduleSchema.parse(schedule), zone, { from, to }).map((slot) => ({
    dueAt: formatInstant(slot.dueAt, zone),
    quantity: slot.quantity,
  }));
}

describe.skipIf(!casesFile)("the worked cases", () => {
  test.each(casesFile ? JSON.parse(readFileSync(casesFile, "utf8")) : [{}])("$name", (each) => {
    expect(listed(each.schedule, each.zone, each.from, each.to)).toEqual(each.doses);
  });
});

test("rhythms in days keep their time of day when the clocks go forward", () => {
  for (const every of [1, 2]) {
    const schedule = scheduleOf("2027-03-26", daily({ "08:00": 1 }, every));
    expect(listed(schedule, "Europe/Berlin", "2027-03-28")).toEqual([
      { dueAt: "2027-03-28T08:00:00+02:00", quantity: 1 },
    ]);
  }
});

test("an interval drifts when the clocks change", () => {
  const rule = { kind: "interval", hours: 8, first: "07:00", quantity: 1 } as const;
  const trial = new Trial(scheduleOf("2027-03-27", rule), "Europe/Warsaw");
  expect(trial.times("2027-03-27", "2027-03-28").slice(0, 4)).toEqual([
    "2027-03-27 07:00",
    "2027-03-27 15:00",
    "2027-03-27 23:00",
    "2027-03-28 08:00",
  ]);
});

test("a taper that is entered ahead has doses only on its own days", () => {
  const phases = [
    { days: 3, rules: [daily({ "08:00": 4 })] },
    { days: 7, rules: [daily({ "08:00": 3 })] },
  ];
  const doses = new Trial({ start: "2027-05-03", phases }).doses("2027-04-20", "2027-05-31");
  expect(doses.map((dose) => dose.quantity)).toEqual([4, 4, 4, 3, 3, 3, 3, 3, 3, 3]);
  expect([doses[0].date, doses.at(-1).date]).toEqual(["2027-05-03", "2027-05-12"]);
});

test("a pause drops its doses, and they do not come afterwards", () => {
  const rule = { kind: "interval", hours: 6, first: "00:00", quantity: 1 } as const;
  const pauses = [{ from: "2027-07-05", to: "2027-07-11" }];
  const trial = new Trial(scheduleOf("2027-07-01", rule, { pauses }));
  expect(trial.doses("2027-07-05", "2027-07-11")).toEqual([]);
  expect(trial.times("2027-07-12").map((time) => time.slice(11))).toEqual([
    "00:00",
    "06:00",
    "12:00",
    "18:00",
  ]);
});

test("totalDoses counts what is left after pauses", () => {
  const rest = { totalDoses: 3, pauses: [{ from: "2027-01-02", to: "2027-01-03" }] };
  const trial = new Trial(scheduleOf("2027-01-01", daily({ "08:00": 1 }), rest));
  expect(trial.doses("2027-01-01", "2027-01-31").map((dose) => dose.date)).toEqual([
    "2027-01-01",
    "2027-01-04",
    "2027-01-05",
  ]);
});

test("two rules that name one time make one dose, with an exact sum", () => {
  const rules = [daily({ "08:00": 0.1 }), daily({ "08:00": 0.2 })];
  const doses = new Trial({ start: "2027-01-01", phases: [{ rules }] }).doses("2027-01-01");
  expect(doses.map((dose) => dose.quantity)).toEqual([0.3]);
});

test("a misspelt field is refused, not read as a daily dose", () => {
  const schedule = scheduleOf("2027-01-01", { ...daily({ "08:00": 1 }), evry: 7 });
  expect(scheduleSchema.safeParse(schedule).error?.message).toContain("evry");
});

describe("for any schedule", () => {
  test("asking in two parts gives the same as asking at once", () => {
    const property = fc.property(anySchedule, anyZone, fc.nat(40), (schedule, zone, cut) => {
      const trial = new Trial(schedule, zone);
      const from = addDays(schedule.start, -3);
      const parts = [
        ...trial.doses(from, addDays(from, cut)),
        ...trial.doses(addDays(from, cut + 1), addDays(from, 45)),
      ];
      expect(parts).toEqual(trial.doses(from, addDays(from, 45)));
    });
    fc.assert(property, SEEDED);
  });

  test("doses have their own ids and stay within start, end and count", () => {
    const property = fc.property(anySchedule, anyZone, (schedule, zone) => {
      const doses = new Trial(schedule, zone).doses(
        addDays(schedule.start, -9),
        addDays(schedule.start, 60),
      );
      expect(new Set(doses.map((dose) => dose.id)).size).toBe(doses.length);
      expect(doses.length).toBeLessThanOrEqual(schedule.totalDoses ?? Infinity);
      expect(
        doses.filter(({ date }) => date < schedule.start || date > (schedule.end ?? date)),
      ).toEqual([]);
    });
    fc.assert(property, SEEDED);
  });

  test("a dose is found again by its id alone", () => {
    const property = fc.property(anySchedule, anyZone, (schedule, zone) => {
      const trial = new Trial(schedule, zone);
      const last = trial.doses(schedule.start, addDays(schedule.start, 40)).at(-1);
      if (last) expect(findDose(trial.regimen, last.id, Date.parse("2026-12-01"))).toEqual(last);
    });
    fc.assert(property, SEEDED);
  });
});
