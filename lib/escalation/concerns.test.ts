import fc from "fast-check";
import { expect, test } from "vitest";
import type { Dose } from "@/lib/dosing/doses";
import { HOUR, MINUTE, toIso } from "@/lib/platform/time/zone";
import { alertTimeOf, daysOfMisses, withdrawalOf } from "./concerns";

const UNANSWERED = { date: "2027-05-05", dueAt: 0, closesAt: HOUR, answer: null };
const dose = (more: object = {}) =>
  ({ ...UNANSWERED, snoozedUntil: null, snoozesLeft: 3, ...more }) as Dose;
const answered = (at: number) => dose({ answer: { at: toIso(at) } });

test("a snooze never brings an alert forward, nor puts it off past the window", () => {
  const minutes = (min: number, max: number) => fc.integer({ min, max });
  const property = fc.property(
    minutes(5, 60),
    minutes(1, 120),
    minutes(1, 180),
    (wait, until, closes) => {
      const snoozed = dose({
        snoozedUntil: until * MINUTE,
        closesAt: closes * MINUTE,
        snoozesLeft: 1,
      });
      const alertAt = alertTimeOf(snoozed, wait) / MINUTE;
      expect(alertTimeOf(dose(), wait)).toBe(wait * MINUTE);
      expect(alertAt).toBeGreaterThanOrEqual(wait);
      expect(alertAt).toBeLessThanOrEqual(Math.max(wait, closes));
    },
  );
  fc.assert(property, { seed: 1 });
});

test.each([
  ["one of another day", dose({ date: "2027-05-04" }), []],
  ["one that is still open", dose({ closesAt: HOUR + 1 }), []],
  ["one that was answered", answered(0), []],
  ["a third", dose(), ["2027-05-05"]],
])("two misses and %s", (_, third, days) => {
  expect([...daysOfMisses([dose(), dose(), third], HOUR).keys()]).toEqual(days);
});

test.each([
  [[answered(1), answered(9)], "syncedLate"],
  [[answered(1), answered(11)], "recorded"],
  [[], "noLongerApplies"],
])("why an alert is withdrawn: %#", (doses, why) => {
  expect(withdrawalOf(doses, 10)).toBe(why);
});
