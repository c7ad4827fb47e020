import fc from "fast-check";
import { expect, test } from "vitest";
import { formatInstant, HOUR } from "@/lib/platform/time/zone";
import { anyTime, anyTimes, anyZone, SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { travelEffect } from "./travel";

const inZone = (trial, date, zone) =>
  trial.doses(date).map((dose) => formatInstant(dose.dueAt, zone));
const effectOf = (trial, zone, wall, choice = "keep") =>
  travelEffect(trial.regimen, zone, trial.at(wall), choice);

test("Phoenix to Chicago: one dose on the day, by home time or by local time", () => {
  const trial = new Trial(scheduleOf("2027-07-01", daily({ "21:00": 1 })), "America/Phoenix");
  expect(inZone(trial, "2027-07-12", "America/Chicago")).toEqual(["2027-07-12T23:00:00-05:00"]);
  const effect = effectOf(trial, "America/Chicago", "2027-07-12 06:00");
  expect(effect).toMatchObject({ jumped: [], gap: { changed: 22 * HOUR, usual: 24 * HOUR } });

  trial.travel("America/Chicago", "2027-07-12 06:00");
  expect(inZone(trial, "2027-07-12", "America/Chicago")).toEqual(["2027-07-12T21:00:00-05:00"]);
  expect(inZone(trial, "2027-07-11", "America/Phoenix")).toEqual(["2027-07-11T21:00:00-07:00"]);
});

test("going west does not repeat a dose that has passed", () => {
  const trial = new Trial(scheduleOf("2027-07-01", daily({ "08:00": 1 })));
  trial.travel("America/New_York", "2027-07-12 10:00");
  expect(trial.times("2027-07-12", "2027-07-13")).toEqual(["2027-07-12 08:00", "2027-07-13 14:00"]);
});

test.each([
  ["keep", "2027-07-12 08:00"],
  ["now", "2027-07-12 04:00"],
])("going east over a dose: %s", (choice, due) => {
  const trial = new Trial(scheduleOf("2027-07-01", daily({ "08:00": 1 })), "America/New_York");
  const effect = effectOf(trial, "Europe/Berlin", "2027-07-12 04:00");
  expect(effect.jumped.map((dose) => dose.date)).toEqual(["2027-07-12"]);
  trial.travel("Europe/Berlin", "2027-07-12 04:00", choice);
  expect(trial.times("2027-07-12", "2027-07-13")).toEqual([due, "2027-07-13 02:00"]);
});

test("no journey drops or doubles a dose, or moves one into the past", () => {
  const choice = fc.constantFrom("keep", "now");
  const property = fc.property(
    anyTimes,
    anyZone,
    anyZone,
    anyTime,
    choice,
    (times, home, away, time, jumped) => {
      const trial = new Trial(scheduleOf("2027-07-01", { kind: "daily", times }), home);
      const moment = trial.at(`2027-07-12 ${time}`);
      const summary = () =>
        trial
          .doses("2027-07-09", "2027-07-15")
          .map(({ id, dueAt }) => `${id} ${Math.min(dueAt, moment)}`)
          .sort();
      const before = summary();
      trial.travel(away, `2027-07-12 ${time}`, jumped);
      expect(summary()).toEqual(before);
    },
  );
  fc.assert(property, SEEDED);
});

test("a jumped dose that would meet the next one is noticed, and has two other ways out", () => {
  const schedule = scheduleOf("2027-07-01", daily({ "08:00": 1, "14:00": 1, "20:00": 1 }));
  const trial = new Trial(schedule, "America/New_York");
  const [keep, now, skip] = ["keep", "now", "skip"].map((choice) =>
    effectOf(trial, "Asia/Shanghai", "2027-07-10 10:00", choice),
  );
  expect([keep.collides, now.collides, skip.collides]).toEqual([true, false, false]);
  expect([now.skipped.length, trial.wall(now.next.dueAt)]).toEqual([1, "2027-07-10 10:00"]);
  expect([skip.skipped.length, trial.wall(skip.next.dueAt)]).toEqual([2, "2027-07-10 20:00"]);
});

test.each([
  ["08:00", "20:00"],
  ["20:00", "08:00"],
])("an edit from %s to %s that waits for tomorrow still does so after travel", (before, after) => {
  for (const zone of ["America/New_York", "Asia/Tokyo"]) {
    const trial = new Trial(scheduleOf("2027-01-01", daily({ [before]: 1 })));
    trial.edit(scheduleOf("2027-01-01", daily({ [after]: 2 })), "2027-01-10 12:00");
    trial.travel(zone, "2027-01-10 19:00");
    expect(trial.doses("2027-01-10", "2027-01-11").map((dose) => dose.quantity)).toEqual([1, 2]);
  }
});

test("an interval that an edit begins after travel starts at the local time given", () => {
  const trial = new Trial(scheduleOf("2027-01-01", daily({ "08:00": 1 })));
  trial.travel("America/New_York", "2027-01-10 20:00");
  const rule = { kind: "interval", hours: 8, first: "18:00", quantity: 1 } as const;
  trial.edit(scheduleOf("2027-01-10", rule), "2027-01-10 21:00");
  expect(inZone(trial, "2027-01-11", "America/New_York")[0]).toBe("2027-01-11T02:00:00-05:00");
});
