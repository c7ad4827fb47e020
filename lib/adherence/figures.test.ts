import fc from "fast-check";
import { expect, test } from "vitest";
import { statusOf } from "@/lib/dosing/doses";
import { addDays } from "@/lib/platform/time/days";
import { DAY, HOUR, MINUTE, toIso } from "@/lib/platform/time/zone";
import { anySchedule, anyZone, SEEDED } from "@/tests/support/arbitrary-schedules";
import { daily, scheduleOf, Trial } from "@/tests/support/regimens";
import { medicineFigures, reportOf } from "./figures";
import { logOf } from "./log";
import { groupDays, periodAround } from "./periods";
import { emptyTally, markOf, percentOf, sumTallies } from "./tally";
import { PERIOD_UNITS } from "./vocabulary";

function report(trials: Trial[], from: string, to: string, now: number, createdAt = 0) {
  const logs = trials.map(({ regimen }) => logOf({ ...regimen, createdAt }, { from, to }, now));
  const each = logs.map((log) => medicineFigures(log, { from, to }));
  return reportOf(each, { from, to });
}

const everyMorning = () => new Trial(scheduleOf("2027-02-01", daily({ "08:00": 1 })));

test("100% means all, and 0% means none", () => {
  const rates = [
    [0, 0],
    [0, 7],
    [1, 1000],
    [5, 7],
    [999, 1000],
    [7, 7],
  ];
  expect(rates.map(([part, whole]) => percentOf(part, whole))).toEqual([null, 0, 1, 71, 99, 100]);
});

test("late begins at 30 minutes, and open and future doses stay out", () => {
  const trial = everyMorning();
  trial.record("2027-02-01 08:00", "taken", "2027-02-01 08:29");
  trial.record("2027-02-02 08:00", "taken", "2027-02-02 08:30");
  trial.record("2027-02-03 08:00", "skipped");
  const { total, days } = report([trial], "2027-02-01", "2027-02-07", trial.at("2027-02-05 08:59"));
  const counted = { due: 4, taken: 2, onTime: 1, late: 1, skipped: 1, missed: 1 };
  expect(total).toEqual({ ...emptyTally(), ...counted, pending: 3 });
  expect(days.slice(0, 5).map(markOf)).toEqual(["onTime", "late", "skipped", "missed", "pending"]);
});

test("a dose from before the medicine was entered counts only if someone recorded it", () => {
  const trial = everyMorning();
  trial.record("2027-02-02 08:00", "taken");
  const [entered, now] = [trial.at("2027-02-04 08:10"), trial.at("2027-02-06 07:00")];
  const { total } = report([trial], "2027-02-01", "2027-02-05", now, entered);
  expect(total).toMatchObject({ due: 2, taken: 1, missed: 1, beforeEntry: 3 });
});

test("a suspension with no end sets aside only the doses that have fallen due", () => {
  const trial = everyMorning();
  trial.suspend("2027-02-02 00:00");
  const { total } = report([trial], "2027-02-01", "2027-02-28", trial.at("2027-02-04 08:00"));
  expect(total).toMatchObject({ due: 1, suspended: 3, pending: 24 });
});

test("a reason is one reason in any language, and own words are kept", () => {
  const trial = everyMorning();
  const reasons = [
    null,
    "ranOut",
    "I ran out.",
    "o remédio acabou",
    "Dry cough",
    "dry  COUGH",
    null,
  ];
  for (const [index, reason] of reasons.entries()) {
    trial.record(`2027-02-0${index + 1} 08:00`, "skipped", undefined, { reason });
  }
  expect(report([trial], "2027-02-01", "2027-02-07", Infinity).reasons).toEqual([
    { code: "ranOut", words: null, count: 3 },
    { code: "other", words: "Dry cough", count: 2 },
    { code: "none", words: null, count: 2 },
  ]);
});

test("weeks, months and years have their calendar's ends", () => {
  expect(periodAround("2027-01-03", "week")).toEqual({ from: "2026-12-28", to: "2027-01-03" });
  expect(periodAround("2027-01-03", "week", "sunday").from).toBe("2027-01-03");
  expect(periodAround("2028-02-10", "month")).toEqual({ from: "2028-02-01", to: "2028-02-29" });
  expect(periodAround("2027-12-31", "month").to).toBe("2027-12-31");
});

const anyAnswer = fc.record({
  action: fc.constantFrom("taken", "skipped", null),
  minutes: fc.integer({ min: -60, max: 200 }),
  reason: fc.constantFrom(null, "unwell", "cough"),
});
const anyHours = fc.integer({ min: 0, max: 20 * 24 });

test("every breakdown adds up to the total, and the total to the doses' statuses", () => {
  const answers = fc.array(anyAnswer, { maxLength: 12 });
  const cases = fc.tuple(anySchedule, anyZone, answers, anyHours, anyHours, anyHours);
  const property = fc.property(cases, ([schedule, zone, answers, age, begins, lasts]) => {
    const [from, to] = [schedule.start, addDays(schedule.start, 20)];
    const trials = [schedule, scheduleOf(from, daily({ "23:00": 1 }))].map(
      (s) => new Trial(s, zone),
    );
    const start = Date.parse(from);
    const now = start + age * HOUR;
    for (const trial of trials) {
      for (const [index, { action, minutes, reason }] of answers.entries()) {
        const dose = trial.doses(from, to)[index * 2];
        if (dose && action)
          trial.answer(dose, action, { at: toIso(dose.dueAt + minutes * MINUTE), reason });
      }
      const off = start + begins * HOUR;
      trial.suspend(trial.wall(off), trial.wall(off + DAY + lasts * MINUTE));
    }

    const { total, days, timesOfDay, medicines, reasons } = report(trials, from, to, now);
    for (const unit of PERIOD_UNITS) expect(sumTallies(groupDays(days, unit))).toEqual(total);
    expect(sumTallies(timesOfDay)).toEqual(total);
    expect(sumTallies(medicines.map((each) => each.total))).toEqual(total);
    expect(reasons.reduce((sum, { count }) => sum + count, 0)).toBe(total.skipped);
    expect(total.due).toBe(total.onTime + total.late + total.skipped + total.missed);
    const statuses = trials
      .flatMap((trial) => trial.doses(from, to))
      .flatMap((dose) => (dose.suspended ? [] : statusOf(dose, now)));
    for (const status of ["taken", "skipped", "missed"] as const) {
      expect(total[status]).toBe(statuses.filter((each) => each === status).length);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});
