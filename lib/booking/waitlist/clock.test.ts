import { expect, test } from "vitest";
import { quietUntil } from "@/lib/notifications/quiet";
import { DAY, MINUTE, wallToInstant } from "@/lib/platform/time/zone";
import { timeToAnswer } from "./clock";
import { NIGHT } from "./vocabulary";

const timeZone = "Europe/Warsaw";
const rest = { timeZone, hours: [NIGHT] };
const at = (wall: string) => wallToInstant(`2027-03-${wall.slice(0, 2)}`, wall.slice(3), timeZone);

test.each([
  ["by day", "10 10:00", "10 10:00", "10 10:30"],
  ["up to nightfall", "10 20:30", "10 20:30", "10 21:00"],
  ["into the night", "10 20:50", "10 20:50", "11 08:20"],
  ["at night", "11 03:00", "11 08:00", "11 08:30"],
  ["in the night when the clocks change", "27 23:00", "28 08:00", "28 08:30"],
])("an offer made %s has 30 waking minutes", (_, now, start, end) => {
  expect(timeToAnswer(at(now), 30, Infinity, rest)).toEqual({ start: at(start), end: at(end) });
});

test("it ends at the last moment, and is not made where that leaves no chance", () => {
  expect(timeToAnswer(at("10 10:00"), 30, at("10 10:10"), rest)?.end).toBe(at("10 10:10"));
  expect(timeToAnswer(at("10 10:00"), 30, at("10 10:04"), rest)).toBeNull();
  expect(timeToAnswer(at("10 23:00"), 30, at("11 07:00"), rest)).toBeNull();
  expect(timeToAnswer(at("10 23:00"), 30, at("10 22:00"), rest)).toBeNull();
});

test("it agrees with counting waking minutes one by one", () => {
  const hours = [NIGHT, { from: "13:00", until: "15:00" }];
  for (let now = at("26 12:00"); now < at("26 12:00") + 2 * DAY; now += 173 * MINUTE) {
    let end = now;
    for (let left = 90; left > 0; end += MINUTE) {
      if (hours.every((span) => quietUntil(span, timeZone, end) === null)) left--;
    }
    expect(timeToAnswer(now, 90, Infinity, { timeZone, hours })?.end).toBe(end);
  }
});
