import fc from "fast-check";
import { expect, test } from "vitest";
import { nextRing } from "./next-ring";

const ringing = { rings: [0, 15, 30, 45], opensAt: 0 };

test.each([
  ["a new dose rings when due", undefined, -5, 0],
  ["a new dose that is due already rings at once", undefined, 20, 0],
  ["an overdue ring is still owed", { lastRingAt: 0, nextRingAt: 15 }, 20, 15],
  ["a repeat that never waited is not", { lastRingAt: 0, nextRingAt: null }, 20, 30],
  ["nothing follows the last repeat", { lastRingAt: 45, nextRingAt: null }, 45, null],
])("%s", (_, soFar, now, expected) => {
  expect(nextRing(ringing, soFar, now)).toBe(expected);
});

test("nothing rings twice, or during a snooze", () => {
  const moment = fc.integer({ min: 0, max: 60 });
  const rings = fc.uniqueArray(moment).map((list) => list.sort((a, b) => a - b));
  const soFar = fc.record({ lastRingAt: moment, nextRingAt: fc.option(moment) });
  const holds = fc.property(fc.record({ rings, opensAt: moment }), soFar, moment, (a, b, now) => {
    const next = nextRing(a, b, now) ?? Infinity;
    return next > b.lastRingAt && next >= a.opensAt;
  });
  fc.assert(holds, { seed: 1 });
});
