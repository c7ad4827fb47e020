import { expect, test } from "vitest";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";

const every = (hours) =>
  scheduleOf("2027-09-22", { kind: "afterLast", hours, first: "07:00", quantity: 1 });
const day = (date, time) => `2027-09-${date} ${time}`;

test("a late dose moves the next afterLast dose, and no daily one", () => {
  const fixed = new Trial(scheduleOf("2027-09-22", daily({ "07:00": 1 })));
  const moving = new Trial(every(24));
  for (const trial of [fixed, moving]) trial.record(day(22, "07:00"), "taken", day(22, "09:30"));
  expect(fixed.times("2027-09-23")).toEqual([day(23, "07:00")]);
  expect(moving.times("2027-09-23", "2027-09-24")).toEqual([day(23, "09:30"), day(24, "09:30")]);
});

test("after a skip or a miss it counts on from when the dose was due", () => {
  const trial = new Trial(every(6));
  trial.record(day(22, "07:00"), "skipped", day(22, "09:00"));
  expect(trial.times("2027-09-22")).toEqual([day(22, "07:00"), day(22, "13:00"), day(22, "19:00")]);
});

test("an undo puts the next dose back", () => {
  const trial = new Trial(every(24));
  trial.record(day(22, "07:00"), "taken", day(22, "09:30"));
  trial.record(day(22, "07:00"), "undone");
  expect(trial.times("2027-09-23")).toEqual([day(23, "07:00")]);
});

test("an old dose that is taken today moves what comes, not what is past", () => {
  const trial = new Trial(every(24));
  trial.record(day(24, "07:00"), "taken");
  trial.record(day(22, "07:00"), "taken", day(24, "20:00"));
  expect(trial.times("2027-09-22", "2027-09-25")).toEqual([
    day(22, "07:00"),
    day(23, "07:00"),
    day(24, "07:00"),
    day(25, "20:00"),
  ]);
});

test("a new gap counts from the last dose taken", () => {
  const trial = new Trial(every(24));
  trial.record(day(22, "07:00"), "taken");
  trial.record(day(23, "07:00"), "taken", day(23, "08:00"));
  trial.edit(every(36), day(23, "12:00"));
  expect(trial.times("2027-09-22", "2027-09-26")).toEqual([
    day(22, "07:00"),
    day(23, "07:00"),
    day(24, "20:00"),
    day(26, "08:00"),
  ]);
});
