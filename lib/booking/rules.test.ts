import { expect, test } from "vitest";
import { DAY } from "@/lib/platform/time/zone";
import { blockOf, changeDeadline } from "./rules";

const RULES = { noShowLimit: 2, blockDays: 30 };

test.each([
  ["one no-show", [10], 11, null],
  ["two", [10, 20], 21, 50],
  ["two, 30 days on", [10, 20], 50, null],
  ["a third, after the block", [10, 20, 60], 61, null],
  ["a fourth", [10, 20, 60, 70], 71, 100],
  ["two, a year apart", [10, 375], 376, null],
])("%s", (_, days, today, until) => {
  const noShows = days.map((day) => day * DAY);
  expect(blockOf(noShows, RULES, today * DAY).blockedUntil).toBe(until && until * DAY);
});

test("with no limit, no-shows never block", () => {
  expect(blockOf([1, 2, 3], { ...RULES, noShowLimit: null }, 4).blockedUntil).toBeNull();
});

test("a request, or a time that the clinic chose, can be changed until it starts", () => {
  const start = "2027-05-11T09:00:00Z";
  const visit = { start, status: "booked", isClinicChange: false, cancelHours: 24 };
  expect(changeDeadline(visit)).toBe(Date.parse(start) - DAY);
  expect(changeDeadline({ ...visit, status: "requested" })).toBe(Date.parse(start));
  expect(changeDeadline({ ...visit, isClinicChange: true })).toBe(Date.parse(start));
});
