import { describe, expect, test } from "vitest";
import { MINUTE } from "@/lib/platform/time/zone";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { isOpen } from "./doses";

const DUE = "2027-02-10 08:00";
const at = (time) => `2027-02-10 ${time}`;
const morning = () => new Trial(scheduleOf("2027-02-01", daily({ "08:00": 1 })));
const ringsOf = (trial) => trial.dose(DUE).rings.map((ring) => trial.wall(ring).slice(11));

describe("an unanswered dose", () => {
  test("repeats three times and is missed after an hour", () => {
    const trial = morning();
    expect(ringsOf(trial)).toEqual(["08:00", "08:15", "08:30", "08:45"]);
    const statuses = ["07:59", "08:00", "08:59", "09:00"].map((now) => trial.status(DUE, at(now)));
    expect(statuses).toEqual(["upcoming", "due", "due", "missed"]);
  });

  test("is missed as soon as the next one is due", () => {
    const trial = new Trial(scheduleOf("2027-02-01", daily({ "08:00": 1, "08:20": 1 })));
    expect(ringsOf(trial)).toEqual(["08:00", "08:15"]);
    expect(trial.status(DUE, at("08:20"))).toBe("missed");
  });

  test("of three in a day, only the last is open in the evening", () => {
    const trial = new Trial(
      scheduleOf("2027-01-01", daily({ "11:00": 1, "15:00": 1, "19:00": 1 })),
    );
    const open = trial
      .doses("2027-01-25")
      .map((dose) => isOpen(dose, trial.at("2027-01-25 19:30")));
    expect(open).toEqual([false, false, true]);
  });

  test("can be confirmed after midnight, and leaves the next day's alone", () => {
    const trial = new Trial(scheduleOf("2027-02-01", daily({ "23:00": 1 })));
    trial.record("2027-02-09 23:00", "taken", at("00:20"));
    const { answer, dueAt } = trial.dose("2027-02-09 23:00");
    expect((Date.parse(answer.at) - dueAt) / MINUTE).toBe(80);
    expect(trial.status(at("23:00"), at("00:20"))).toBe("upcoming");
  });
});

describe("a snooze", () => {
  test("moves the next repeat", () => {
    const trial = morning();
    trial.record(DUE, "snoozed", at("08:02"), { minutes: 5 });
    expect(ringsOf(trial)).toEqual(["08:00", "08:07", "08:22", "08:37"]);
    expect([trial.status(DUE, at("08:06")), trial.status(DUE, at("08:07"))]).toEqual([
      "snoozed",
      "due",
    ]);
  });

  test("keeps the dose open, three times at most", () => {
    const trial = morning();
    for (const time of ["08:55", "09:06", "09:17", "09:28"])
      trial.record(DUE, "snoozed", at(time), { minutes: 10 });
    expect(ringsOf(trial).slice(4)).toEqual(["09:05", "09:16", "09:27"]);
    expect(trial.wall(trial.dose(DUE).closesAt)).toBe(at("09:42"));
  });

  test("does not reopen a missed dose", () => {
    const trial = morning();
    trial.record(DUE, "snoozed", at("09:30"), { minutes: 10 });
    expect(trial.status(DUE, at("09:35"))).toBe("missed");
  });
});

describe("two answers to one dose", () => {
  test.each([
    ["taken", "skipped"],
    ["skipped", "taken"],
    ["taken", "snoozed"],
  ])("%s then %s is taken", (first, second) => {
    const trial = morning();
    trial.record(DUE, first, at("08:01"));
    trial.record(DUE, second, at("08:02"));
    expect(trial.status(DUE, at("08:03"))).toBe("taken");
  });

  test("of two confirmations the earlier counts, whichever arrives first", () => {
    const trial = morning();
    trial.record(DUE, "taken", at("08:09"));
    const earlier = trial.record(DUE, "taken", at("08:01"));
    expect(trial.doses("2027-02-10").map((dose) => dose.answer)).toEqual([earlier]);
  });

  test("a correction replaces the event that it names", () => {
    const trial = morning();
    const taken = trial.record(DUE, "taken");
    const skipped = trial.record(DUE, "skipped", DUE, { replaces: taken.id });
    expect(trial.status(DUE, at("12:00"))).toBe("skipped");
    trial.record(DUE, "taken", DUE, { replaces: skipped.id });
    expect(trial.status(DUE, at("12:00"))).toBe("taken");
  });

  test("an undo does not clear a confirmation that it never saw", () => {
    const trial = morning();
    const mistake = trial.record(DUE, "taken", at("08:01"));
    const real = trial.record(DUE, "taken", at("08:20"));
    trial.record(DUE, "undone", at("08:02"), { replaces: mistake.id });
    expect(trial.dose(DUE).answer).toEqual(real);
  });

  test("an undo that names nothing clears the dose, which can be answered again", () => {
    const trial = morning();
    trial.record(DUE, "taken");
    trial.record(DUE, "taken");
    trial.record(DUE, "undone");
    expect(trial.status(DUE, at("08:10"))).toBe("due");
    trial.record(DUE, "skipped");
    expect(trial.status(DUE, at("08:10"))).toBe("skipped");
  });
});
