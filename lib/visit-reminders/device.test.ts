import { expect, test } from "vitest";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { isStale, type RemindedVisit, ringingSince } from "./device";
import { isHushed, presetOf } from "./rings";

const start = Date.parse("2027-05-10T13:00:00Z");
const visit: RemindedVisit = {
  ...{ id: "v", start, timeZone: "UTC", revision: 1, status: "booked" },
  ...{ minutes: [30, 1800], madeAt: 0, lines: [], appointment: null },
};

test("an open app rings for a quarter of an hour from each reminder", () => {
  const rings = [1801, 1800, 1786, 1785, 30, 0].map((before) =>
    ringingSince(visit, start - before * MINUTE),
  );
  const [first, last] = [start - 30 * HOUR, start - 30 * MINUTE];
  expect(rings).toEqual([null, first, first, null, last, null]);
});

test("a request, a cancelled visit and one booked after its reminder do not ring", () => {
  const now = start - 25 * MINUTE;
  const changes = [{ status: "requested" }, { status: "cancelled" }, { madeAt: now }] as const;
  for (const change of changes) expect(ringingSince({ ...visit, ...change }, now)).toBeNull();
});

test.each([
  ["is as told", {}, true, false],
  ["was cancelled", { status: "cancelled", revision: 2 }, false, true],
  ["has begun with a check-in", { status: "arrived" }, false, true],
  ["has moved since", { start: start + HOUR, revision: 2 }, false, true],
  ["has only a new address", { revision: 2 }, true, false],
  ["is older on the device", { start: start + HOUR, revision: 0 }, false, false],
  ["is still a request on the device", { status: "requested", revision: 0 }, false, false],
] as const)("a reminder of a visit that %s", (_, change, isSynced, stale) => {
  const told = { id: "v", start, revision: 1, isReminder: true };
  expect(isStale(told, { ...visit, ...change }, isSynced)).toBe(stale);
});

test("at night only a visit that is near makes a sound", () => {
  expect(isHushed(start, start - 30 * HOUR, 3)).toBe(true);
  expect(isHushed(start, start - 30 * HOUR, 9)).toBe(false);
  expect(isHushed(start, start - HOUR, 6)).toBe(false);
});

test("a preset is known in any order", () => {
  expect([[30, 1800, 30], [], [45]].map(presetOf)).toEqual(["usual", "none", null]);
});
