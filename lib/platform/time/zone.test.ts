import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { expect, test } from "vitest";
import { formatInstant, instantToWall, MINUTE, offsetAt, wallToInstant } from "./zone";

// Each with a change of its clocks: by an hour, by half of one, at midnight, or by a whole day.
const CHANGES = [
  ["Europe/Berlin", "2027-03-28T01:00Z"],
  ["Europe/Berlin", "2027-10-31T01:00Z"],
  ["America/Los_Angeles", "2027-11-07T09:00Z"],
  ["America/Sao_Paulo", "2018-11-04T03:00Z"],
  ["Australia/Lord_Howe", "2027-04-03T15:00Z"],
  ["Pacific/Chatham", "2027-09-25T14:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
];

test("the days around a change of the clocks convert as Temporal has it", () => {
  const quarters = fc.integer({ min: -400, max: 400 });
  const property = fc.property(fc.constantFrom(...CHANGES), quarters, ([zone, change], step) => {
    const instant = Date.parse(change) + step * 15 * MINUTE;
    const zoned = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone);
    expect(offsetAt(instant, zone)).toBe(zoned.offsetNanoseconds / 1e6);
    for (const exact of [instant, instant + 10_000, instant + 120, instant + 20_001]) {
      const text = Temporal.Instant.fromEpochMilliseconds(exact).toString({ timeZone: zone });
      expect(formatInstant(exact, zone)).toBe(text);
    }
    const { date, time } = instantToWall(instant, "UTC");
    const wanted = Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(zone);
    expect(wallToInstant(date, time, zone)).toBe(wanted.epochMilliseconds);
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
