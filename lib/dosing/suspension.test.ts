import { expect, test } from "vitest";
import { toIso } from "@/lib/platform/time/zone";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { findDose } from "./find";
import { alarmsResumeAt, isSuspendedOn } from "./suspension";

const twiceDaily = () => new Trial(scheduleOf("2027-03-01", daily({ "08:00": 1, "20:00": 1 })));

test("a suspension holds its start and not its end", () => {
  const trial = twiceDaily();
  trial.suspend("2027-03-02 08:00", "2027-03-03 20:00");
  expect(trial.times("2027-03-01", "2027-03-03")).toEqual([
    "2027-03-01 08:00",
    "2027-03-01 20:00",
    "2027-03-03 20:00",
  ]);
});

test("a dose that is open at the start is set aside, unless it was answered or is missed", () => {
  const [open, answered, missed] = [twiceDaily(), twiceDaily(), twiceDaily()];
  answered.record("2027-03-02 08:00", "taken");
  open.suspend("2027-03-02 08:59");
  answered.suspend("2027-03-02 08:59");
  missed.suspend("2027-03-02 09:00");
  expect(open.doses("2027-03-02")).toEqual([]);
  expect(answered.doses("2027-03-02")).toMatchObject([{ suspended: false }]);
  expect(missed.status("2027-03-02 08:00", "2027-03-02 09:00")).toBe("missed");
});

test("a dose that is set aside can be found and taken, and is then listed", () => {
  const trial = twiceDaily();
  const { id, dueAt } = trial.dose("2027-03-02 08:00");
  trial.record("2027-03-02 20:00", "taken");
  trial.suspend("2027-03-02 00:00");
  expect(findDose(trial.regimen, id, dueAt)).toMatchObject({ suspended: true, offSchedule: false });
  expect(trial.doses("2027-03-02")).toMatchObject([
    { suspended: true, answer: { action: "taken" } },
  ]);
});

test("a course of so many doses ends when it would have", () => {
  const trial = new Trial(scheduleOf("2027-03-01", daily({ "08:00": 1 }), { totalDoses: 5 }));
  trial.suspend("2027-03-02 00:00", "2027-03-05 00:00");
  expect(trial.times("2027-03-01", "2027-03-31")).toEqual(["2027-03-01 08:00", "2027-03-05 08:00"]);
});

test("afterLast counts on through a suspension, and from a dose that is recorded in it", () => {
  const schedule = scheduleOf("2027-03-01", {
    kind: "afterLast",
    hours: 24,
    first: "07:00",
    quantity: 1,
  });
  const [unknown, known] = [new Trial(schedule), new Trial(schedule)];
  known.record("2027-03-04 07:00", "taken", "2027-03-04 11:30");
  for (const trial of [unknown, known]) trial.suspend("2027-03-02 00:00", "2027-03-04 15:00");
  expect(unknown.times("2027-03-02", "2027-03-05")).toEqual(["2027-03-05 07:00"]);
  expect(known.times("2027-03-05")).toEqual(["2027-03-05 11:30"]);
});

test("an edit during a suspension cannot double a dose when that ends early", () => {
  const trial = new Trial(scheduleOf("2027-03-01", daily({ "08:00": 1 })));
  trial.record("2027-03-02 08:00", "taken");
  trial.suspend("2027-03-02 10:00");
  const evenings = scheduleOf("2027-03-01", daily({ "18:00": 1 }));
  expect(trial.edit(evenings, "2027-03-02 12:00")).toBe("2027-03-03 00:00");
});

test("alarms resume after the last of the suspensions that meet", () => {
  const trial = twiceDaily();
  trial.suspend("2027-03-02 10:00", "2027-03-03 10:00");
  trial.suspend("2027-03-03 10:00", "2027-03-05 00:00");
  trial.suspend("2027-03-09 10:00");
  const { clock } = trial.regimen;
  const resume = (wall) => alarmsResumeAt(clock.suspensions!, trial.at(wall));
  expect(toIso(resume("2027-03-02 12:00"))).toBe("2027-03-04T23:00:00.000Z");
  expect(resume("2027-03-10 12:00")).toBe(Infinity);
  const days = [1, 2, 4, 5, 9].map((day) => isSuspendedOn(clock, `2027-03-0${day}`));
  expect(days).toEqual([false, true, true, false, true]);
});
