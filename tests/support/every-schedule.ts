import fc from "fast-check";
import { type Schedule, scheduleSchema } from "@/lib/dosing/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";

const whole = (max: number, min = 1) => fc.integer({ min, max });
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const kind = fc.constant;
const two = (value: number) => String(value).padStart(2, "0");

const at = fc.tuple(fc.nat(23), fc.nat(59)).map((parts) => parts.map(two).join(":"));
const date = fc.nat(400).map((days) => addDays("2026-10-01", days));
const quantity = fc.oneof(
  fc.constantFrom(0.25, 0.5, 1, 1.125, 1000, 1_000_000),
  whole(10_000_000).map((count) => count / 10_000),
);
const hours = (min: number) => fc.oneof(whole(48), fc.double({ min, max: 8784, noNaN: true }));
const times = fc.uniqueArray(fc.record({ at, quantity }), {
  minLength: 1,
  maxLength: 5,
  selector: (time) => time.at,
});
const weekdays = fc.array(fc.constantFrom(...WEEKDAYS), { minLength: 1, maxLength: 7 });
const elapsed = { hours: hours(0.5), first: at, quantity };

const rule = fc.oneof(
  fc.record({ kind: kind("daily"), times, every: maybe(whole(3650)) }),
  fc.record({ kind: kind("weekly"), times, weekdays, every: maybe(whole(520)) }),
  fc.record({ kind: kind("monthly"), times, day: whole(31), every: maybe(whole(120)) }),
  fc.record({ kind: kind("cycle"), times, on: whole(3650), off: whole(3650, 0) }),
  fc.record({ kind: kind("interval"), ...elapsed }),
  fc.record({ kind: kind("afterLast"), ...elapsed }),
  fc.record({
    kind: kind("asNeeded"),
    quantity,
    minHours: maybe(hours(0)),
    maxQuantityPer24h: maybe(quantity),
  }),
);
const rules = fc.array(rule, { maxLength: 3 });

/** Schedules from every corner of the schema, sensible or not, as another program may send them. */
export const everySchedule: fc.Arbitrary<Schedule> = fc
  .record({
    start: date,
    end: maybe(date),
    totalDoses: maybe(whole(10_000)),
    pauses: maybe(fc.array(fc.record({ from: date, to: maybe(date) }), { maxLength: 2 })),
    phases: fc
      .tuple(
        fc.array(fc.record({ days: whole(3650), rules }), { maxLength: 2 }),
        fc.record({ days: maybe(whole(3650)), rules }),
      )
      .map(([first, last]) => [...first, last]),
  })
  .map((schedule) => JSON.parse(JSON.stringify(schedule)))
  .filter((schedule) => scheduleSchema.safeParse(schedule).success);
