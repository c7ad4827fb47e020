import fc from "fast-check";
import { expect, test } from "vitest";
import { formatInstant, HOUR, toIso } from "@/lib/platform/time/zone";
import { anyTime, anyTimes, anyZone, SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { travelEffect } from "./travel";

const inZone = (trial, date, zone) =>
  trial.doses(date).map((dose) => formatInstant(dose.dueAt, zone));
const change = (trial, timeZone, wall, jumpedDoses = "keep") => ({
  timeZone,
  effectiveFrom: toIso(trial.at(wall)),
  jumpedDoses,
});

test("Phoenix to Chicago: one dose on the day, by home time or by local time", () => {
  const trial = new Trial(scheduleOf("2027-07-01", daily({ "21:00": 1 })), "America/Phoenix");
  expect(inZone(trial, "2027-07-12", "America/Chicago")).toEqual(["2027-07-12T23:00:00-05:00"]);
  const effect = travelEffect(trial.regimen, change(trial, "America/Chicago", "2027-07-12 06:00"));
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
  const effect = travelEffect(trial.regimen, change(trial, "Europe/Berlin", "2027-07-12 04:00"));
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
