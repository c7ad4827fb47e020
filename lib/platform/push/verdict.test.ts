import fc from "fast-check";
import { expect, test } from "vitest";
import { retryDelay } from "./verdict";

const NOW = Date.parse("2027-01-04T08:00:00Z");

test("Retry-After is read as seconds or as a date", () => {
  expect(retryDelay(1, "90", NOW)).toBe(90_000);
  expect(retryDelay(1, "Mon, 04 Jan 2027 08:05:00 GMT", NOW)).toBe(300_000);
});

test("the wait grows to two minutes at most", () => {
  expect(retryDelay(1, undefined, NOW)).toBeLessThanOrEqual(2000);
  expect(retryDelay(4, undefined, NOW)).toBeGreaterThanOrEqual(8000);
  expect(retryDelay(5000, undefined, NOW)).toBeLessThanOrEqual(120_000);
});

test("no Retry-After, however odd, makes a retry immediate", () => {
  const waits = fc.property(fc.integer({ min: 1, max: 99 }), fc.string(), (attempts, header) => {
    expect(retryDelay(attempts, header, NOW)).toBeGreaterThanOrEqual(1000);
  });
  fc.assert(waits, { seed: 1 });
});
