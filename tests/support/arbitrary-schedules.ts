import fc from "fast-check";
import type { Rule, Schedule } from "@/lib/dosing/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";

export const SEEDED = { seed: 20270104, numRuns: 150 };

/** Zones with and without clock changes, one of them by half an hour and one at midnight. */
export const anyZone = fc.constantFrom(
  "Europe/Berlin",
  "America/New_York",
  "America/Santiago",
  "Australia/Lord_Howe",
  "Asia/Kolkata",
  "Pacific/Auckland",
);

export const anyTime = fc
  .tuple(fc.nat(23), fc.constantFrom("00", "30"))
  .map(([hour, minute]) => `${String(hour).padStart(2, "0")}:${minute}`);

const quantity = fc.constantFrom(0.5, 1, 2);
const count = (max: number) => fc.integer({ min: 1, max });

export const anyTimes = fc.uniqueArray(fc.record({ at: anyTime, quantity }), {
  minLength: 1,
  maxLength: 4,
  selector: (time) => time.at,
});

const elapsed = { hours: fc.constantFrom(6, 8, 12, 36), first: anyTime, quantity };

const anyRule = fc.oneof(
  fc.record({ kind: fc.constant("daily"), times: anyTimes, every: count(3) }),
  fc.record({
    kind: fc.constant("weekly"),
    times: anyTimes,
    every: count(2),
    weekdays: fc.subarray([...WEEKDAYS], { minLength: 1 }),
  }),
  fc.record({ kind: fc.constant("monthly"), times: anyTimes, day: count(31) }),
  fc.record({ kind: fc.constant("cycle"), times: anyTimes, on: count(5), off: count(4) }),
  fc.record({ kind: fc.constant("interval"), ...elapsed }),
  fc.record({ kind: fc.constant("afterLast"), ...elapsed }),
) as fc.Arbitrary<Rule>;

const anyPhase = fc.record({
  days: count(20),
  rules: fc.uniqueArray(anyRule, { maxLength: 2, selector: (rule) => rule.kind }),
});

/** Schedules that begin in March 2027, so that they meet clock changes in both hemispheres. */
export const anySchedule: fc.Arbitrary<Schedule> = fc
  .record({
    begins: fc.nat(30),
    phases: fc.array(anyPhase, { maxLength: 2 }),
    lastRule: anyRule,
    lasts: fc.option(fc.nat(50), { nil: undefined, freq: 2 }),
    totalDoses: fc.option(count(40), { nil: undefined, freq: 2 }),
    pauses: fc.array(fc.tuple(fc.nat(30), fc.nat(5)), { maxLength: 2 }),
  })
  .map(({ begins, phases, lastRule, lasts, totalDoses, pauses }) => {
    const start = addDays("2027-03-01", begins);
    return {
      start,
      end: lasts === undefined ? undefined : addDays(start, lasts),
      totalDoses,
      pauses: pauses.map(([from, days]) => ({
        from: addDays(start, from),
        to: addDays(start, from + days),
      })),
      phases: [...phases, { rules: [lastRule] }],
    };
  });
