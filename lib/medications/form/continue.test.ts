import fc from "fast-check";
import { expect, test } from "vitest";
import { anySchedule } from "@/tests/support/arbitrary-schedules";
import { dosesAhead, edited, medicineWith, NOON } from "@/tests/support/form-trial";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { reschedule, withPause } from "./pauses";
import { applyChanges } from "./requests";

const running = (rule, rest = {}) => medicineWith(scheduleOf("2027-01-04", rule, rest));
const withRule = (fields) => (plan) => ({ rules: [{ ...plan.rules[0], ...fields }] });
const taper = ({ rules: [rule] }) => ({
  isStaged: true,
  stages: ["4", "3"].map((amount) => ({ days: "1", rules: [{ ...rule, amount }] })),
});

test.each([
  ["18:00", ["03-10 18:00 4", "03-11 18:00 3"]],
  ["08:00", ["03-11 08:00 4", "03-12 08:00 3"]],
])("a taper added to an old medicine at %s begins with its first whole day", (at, doses) => {
  expect(dosesAhead(edited(running(daily({ [at]: 1 })), taper), "2027-03-31")).toEqual(doses);
});

test("a single stage counts its days from now too", () => {
  const oneStage = (plan) => ({ isStaged: true, stages: taper(plan).stages.slice(1) });
  const changed = edited(running(daily({ "18:00": 1 })), oneStage);
  expect(dosesAhead(changed, "2027-03-31")).toEqual(["03-10 18:00 3"]);
});

test("a changed interval starts at the time given", () => {
  const former = running({ kind: "interval", hours: 24, first: "18:00", quantity: 1 });
  const changed = edited(former, withRule({ hours: "31", first: "19:00" }));
  expect(dosesAhead(changed, "2027-03-12")).toEqual(["03-10 19:00 1", "03-12 02:00 1"]);
});

test("a new amount keeps the beat and the count", () => {
  const changed = edited(
    running(daily({ "08:00": 1 }, 2), { totalDoses: 35 }),
    withRule({ amount: "2" }),
  );
  expect(dosesAhead(changed, "2027-03-31")).toEqual(["03-11 08:00 2", "03-13 08:00 2"]);
});

test("a new rhythm keeps the doses that were left", () => {
  const former = running(daily({ "18:00": 1 }), { totalDoses: 67 });
  const changed = edited(former, withRule({ rhythm: "everyFewDays", everyDays: "3" }));
  expect(dosesAhead(changed, "2027-03-31")).toEqual(["03-10 18:00 1", "03-13 18:00 1"]);
});

test("two more days count from today", () => {
  const more = () => ({ endings: ["days"], days: "2", fromNow: ["days"] });
  const changed = edited(running(daily({ "18:00": 1 })), more);
  expect(dosesAhead(changed, "2027-03-31")).toEqual(["03-10 18:00 1", "03-11 18:00 1"]);
});

test("ten more doses are ten, whatever came before", () => {
  const entered = fc.constantFrom(undefined, "2027-03-05T11:00:00Z");
  const property = fc.property(anySchedule, entered, ({ phases, pauses, totalDoses }, from) => {
    const former = medicineWith({ start: "2027-02-20", phases, pauses, totalDoses }, from);
    const changed = edited(former, () => ({ endings: ["count"], count: "10", fromNow: ["count"] }));
    expect(dosesAhead(changed, "2028-06-01")).toHaveLength(10);
  });
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test("the present schedule goes on until a later start, also when that is moved or paused", () => {
  const from = (start) => () => ({ begins: "date", start });
  const planned = edited(running(daily({ "08:00": 1 })), (plan) => ({
    ...taper(plan),
    ...from("2027-03-12")(),
  }));
  const moved = edited(planned, from("2027-03-13"));
  const doses = ["03-11 08:00 1", "03-12 08:00 1", "03-13 08:00 4", "03-14 08:00 3"];
  expect(dosesAhead(moved, "2027-03-31")).toEqual(doses);

  const pause = (schedule) => withPause(schedule, { from: "2027-03-12", to: "2027-03-13" });
  const paused = applyChanges(moved, reschedule(moved, pause, NOON.now), NOON);
  expect(dosesAhead(paused, "2027-03-31")).toEqual([doses[0], doses[3]]);
});
