import fc from "fast-check";
import { expect, test } from "vitest";
import type { Schedule } from "@/lib/dosing/schema";
import { anySchedule, anyTime, SEEDED } from "@/tests/support/arbitrary-schedules";
import { movedSchedule } from "./move-time";

const timesOf = ({ phases }: Schedule) =>
  phases.flatMap(({ rules }) => rules.map((rule) => ("times" in rule ? rule.times : [])));

test("moving a time never adds, drops or doubles a dose, and moves no other", () => {
  fc.assert(
    fc.property(anySchedule, fc.nat(), anyTime, (schedule, pick, to) => {
      const before = timesOf(schedule);
      const all = before.flat();
      const from = all[pick % all.length]?.at ?? "08:00";
      timesOf(movedSchedule(schedule, { from, to })).forEach((times, index) => {
        const former = before[index]!;
        const isTaken = former.some(({ at }) => at === to);
        const wanted = former.map((time) =>
          time.at === from && !isTaken ? { ...time, at: to } : time,
        );
        expect(times).toHaveLength(former.length);
        expect(times).toEqual(expect.arrayContaining(wanted));
        expect(new Set(times.map(({ at }) => at)).size).toBe(times.length);
      });
    }),
    SEEDED,
  );
});
