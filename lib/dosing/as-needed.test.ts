import { expect, test } from "vitest";
import { HOUR } from "@/lib/platform/time/zone";
import { asNeededEvents, breachOf } from "./as-needed";

const RULE = { kind: "asNeeded", quantity: 1, minHours: 4, maxQuantityPer24h: 4 } as const;
const dose = (hour, quantity = 1) => ({ at: hour * HOUR, quantity });

test.each([
  ["the first dose", [], dose(8), null],
  ["exactly the gap later", [dose(8)], dose(12), null],
  ["within the gap", [dose(8)], dose(11), ["gap", 12]],
  ["shortly before one that is recorded", [dose(8)], dose(6), ["gap", 12]],
  ["past the maximum", [dose(0, 2), dose(6, 2)], dose(12), ["dailyMaximum", 24]],
  [
    "past it until two have left the 24 hours",
    [dose(0), dose(5), dose(10, 2)],
    dose(15, 2),
    ["dailyMaximum", 29],
  ],
  ["24 hours after the first", [dose(0, 2), dose(6, 2)], dose(24), null],
  [
    "recorded afterwards, overfilling a later day",
    [dose(10, 2), dose(20, 2)],
    dose(2),
    ["dailyMaximum", 34],
  ],
  ["more than the maximum at once", [], dose(8, 5), ["dailyMaximum", null]],
])("%s", (_, others, intake, expected) => {
  const breach = expected && {
    limit: expected[0],
    nextAllowedAt: expected[1] && expected[1] * HOUR,
  };
  expect(breachOf(RULE, others, intake)).toEqual(breach);
});

test("tenths add up exactly", () => {
  const rule = { kind: "asNeeded", quantity: 0.1, maxQuantityPer24h: 0.3 } as const;
  expect(breachOf(rule, [dose(1, 0.1), dose(2, 0.1)], dose(3, 0.1))).toBeNull();
});

test("two devices that correct one dose leave one dose", () => {
  const events = [null, "0", "0"].map((replaces, sequence) => ({
    id: String(sequence),
    doseId: null,
    action: "taken",
    replaces,
    sequence,
  }));
  expect(asNeededEvents(events)).toEqual([events[2]]);
});
