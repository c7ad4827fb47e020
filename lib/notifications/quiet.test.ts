import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY, instantToWall, MINUTE } from "@/lib/platform/time/zone";
import { quietUntil } from "./quiet";

test.each([
  ["as they begin", "2027-05-05T20:00Z", "2027-05-06T05:00Z"],
  ["as they end", "2027-05-06T05:00Z", null],
  ["in the night that is an hour short", "2027-03-27T23:00Z", "2027-03-28T05:00Z"],
  ["in the night that is an hour long", "2027-10-30T23:00Z", "2027-10-31T06:00Z"],
])("22:00 to 07:00 in Berlin, %s", (_, now, end) => {
  const until = quietUntil({ from: "22:00", until: "07:00" }, "Europe/Berlin", Date.parse(now));
  expect(until).toBe(end && Date.parse(end));
});

test("they hold exactly while the clock shows a time within them", () => {
  const zone = "Asia/Kathmandu";
  const start = Date.parse("2027-05-05T00:00Z");
  const moment = fc.integer({ min: 0, max: 1439 }).map((minute) => start + minute * MINUTE);
  const timeAt = (instant: number) => instantToWall(instant, zone).time;
  const property = fc.property(
    moment.map(timeAt),
    moment.map(timeAt),
    moment,
    (from, until, now) => {
      fc.pre(from !== until);
      const time = timeAt(now);
      const isQuiet = from < until ? from <= time && time < until : from <= time || time < until;
      const end = quietUntil({ from, until }, zone, now);
      expect(end && timeAt(end)).toBe(isQuiet ? until : null);
      if (end) expect(end > now && end - now < DAY).toBe(true);
    },
  );
  fc.assert(property, { seed: 1 });
});
