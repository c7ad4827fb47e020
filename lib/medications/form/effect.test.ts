import { expect, test } from "vitest";
import { DAY, HOUR } from "@/lib/platform/time/zone";
import { edited, medicineWith, NOON } from "@/tests/support/form-trial";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { regimenOf } from "../change";
import { effectOf } from "./effect";

function gapAfter(rule, fields) {
  const former = medicineWith(scheduleOf("2027-01-04", rule));
  const changed = edited(former, (plan) => ({ rules: [{ ...plan.rules[0], ...fields }] }));
  const { oddGap } = effectOf(regimenOf(former, NOON), regimenOf(changed, NOON), NOON.now);
  return oddGap && { gap: oddGap.next - oddGap.last, usual: oddGap.usual };
}

test("a weekly dose moved to the next day has a short gap; the clock change is not the usual", () => {
  const rule = { kind: "weekly", weekdays: ["wed"], times: [{ at: "08:00", quantity: 1 }] };
  expect(gapAfter(rule, { weekdays: ["thu"] })).toEqual({ gap: DAY, usual: 7 * DAY });
});

test("an evening dose moved to the morning has a short gap, and a new amount has none", () => {
  const times = [{ at: "08:00", amount: "1" }];
  expect(gapAfter(daily({ "20:00": 1 }), { times })).toEqual({ gap: 12 * HOUR, usual: DAY });
  expect(gapAfter(daily({ "20:00": 1 }), { amount: "2" })).toBeNull();
});

test("a weekly dose moved to a day that has just passed has a long gap", () => {
  const rule = { kind: "weekly", weekdays: ["thu"], times: [{ at: "08:00", quantity: 1 }] };
  expect(gapAfter(rule, { weekdays: ["tue"] })).toEqual({ gap: 12 * DAY, usual: 7 * DAY });
});
