import fc from "fast-check";
import { expect, test } from "vitest";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { bestThree, DAY_PARTS, suits } from "./best";

const MONDAY = "2027-05-10";
const ANY = { weekdays: [], parts: [] };
const NO_PAST = { attended: [], missed: [] };

const at = (day: number, time: string, practitionerId = "a", siteId = null) => ({
  date: addDays(MONDAY, day),
  time,
  practitionerId,
  siteId,
});
const fortnight = Array.from({ length: 14 }, (_, day) =>
  ["09:00", "15:00"].flatMap((time) => [at(day, time, "a"), at(day, time, "b")]),
).flat();

test("with no past and no wishes, they are the first times of the first three days", () => {
  expect(bestThree(fortnight, ANY, NO_PAST)).toEqual([
    { slot: at(0, "09:00"), reasons: ["soonest"] },
    { slot: at(1, "09:00"), reasons: ["early"] },
    { slot: at(2, "09:00"), reasons: ["early"] },
  ]);
});

test("someone who came to one doctor on Thursday afternoons gets that first", () => {
  const attended = [at(-4, "14:30", "b"), at(-11, "15:30", "b")];
  expect(bestThree(fortnight, ANY, { attended, missed: [] })[0]).toEqual({
    slot: at(3, "15:00", "b"),
    reasons: ["sameDoctor", "usualTime", "usualDay"],
  });
});

test("a part of the day that was missed is avoided, unless it is asked for", () => {
  const past = { attended: [], missed: [at(-7, "08:00")] };
  const timesFor = (wishes) => bestThree(fortnight, wishes, past).map(({ slot }) => slot.time);
  expect(timesFor(ANY)).toEqual(["15:00", "15:00", "15:00"]);
  expect(timesFor({ ...ANY, parts: ["morning"] })).toEqual(["09:00", "09:00", "09:00"]);
});

test("every suggestion suits, and what it says of itself is true", () => {
  const moment = fc
    .tuple(fc.nat(20), fc.integer({ min: 10, max: 19 }), fc.constantFrom("a", "b", "c"))
    .map(([day, hour, who]) => at(day, `${hour}:00`, who));
  const some = (maxLength) => fc.array(moment, { maxLength, size: "max" });
  const wishes = fc.record({
    weekdays: fc.subarray([...WEEKDAYS]),
    parts: fc.subarray([...DAY_PARTS]),
  });
  const past = fc.record({ attended: some(4), missed: some(2) });

  const property = fc.property(some(40), wishes, past, (slots, wishes, past) => {
    slots.sort((a, b) => (a.date + a.time).localeCompare(b.date + b.time));
    const suiting = slots.filter((slot) => suits(slot, wishes));
    const days = [...new Set(suiting.map(({ date }) => date))];
    const best = bestThree(slots, wishes, past);
    const bestDays = new Set(best.map(({ slot }) => slot.date));
    expect(best).toHaveLength(Math.min(3, suiting.length));
    expect(bestDays.size).toBe(Math.min(3, days.length));
    expect(bestDays.has(days[0])).toBe(days.length > 0);
    for (const { slot, reasons } of best) {
      const isKnown = past.attended.some((visit) => visit.practitionerId === slot.practitionerId);
      expect(suiting).toContain(slot);
      expect(reasons).not.toEqual([]);
      expect(reasons.includes("soonest")).toBe(slot.date === days[0]);
      expect(reasons.includes("sameDoctor")).toBe(isKnown);
      if (reasons.includes("early")) expect(days.slice(0, 3)).toContain(slot.date);
    }
  });
  fc.assert(property, { seed: 20270510, numRuns: 300 });
});
