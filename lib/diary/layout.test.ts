import fc from "fast-check";
import { expect, test } from "vitest";
import { overlaps } from "@/lib/platform/time/spans";
import { axisOf, clockOf, columnsOf, minuteOf, subjectsOf } from "./columns";
import { landingOf } from "./landing";
import { inLanes } from "./lanes";
import { planOf } from "./plan";

const ZONE = "Europe/Berlin";
const at = (time: string) => `2027-03-28T${time}:00+02:00`;
const during = (from: string, to: string) => ({ start: at(from), end: at(to) });
const ada = { practitionerId: "ada", siteId: "site", roomId: "one" };
const bea = { practitionerId: "bea", siteId: "site", roomId: "two" };

const directory = {
  services: [{ id: "check", minutes: 20, bufferMinutes: 10, stepMinutes: null, mode: "inPerson" }],
  practitioners: ["ada", "bea", "off"].map((id) => ({ id, serviceIds: ["check"] })),
  rooms: ["one", "two"].map((id) => ({ id, siteId: "site" })),
};
const visit = {
  id: "a",
  serviceId: "check",
  status: "booked",
  ...ada,
  ...during("09:00", "09:20"),
};
const diary = {
  timeZone: ZONE,
  dates: ["2027-03-28"],
  hours: [ada, bea].map((who) => ({ ...who, ...during("09:00", "12:00") })),
  leaves: [{ practitionerId: "ada", ...during("11:00", "18:00") }],
  visits: [visit, { ...visit, id: "b", status: "noShow", ...during("09:30", "09:50") }],
  holds: [{ id: "hold", ...ada, ...during("10:00", "10:30") }],
};
const plan = planOf(diary, directory, "site");
const columnsBy = (by) => columnsOf(plan, subjectsOf(plan, by, "nobody"));

test("whoever works has a column, and the viewer's own comes first", () => {
  expect(subjectsOf(plan, "practitioner", "bea").map(({ id }) => id)).toEqual(["bea", "ada"]);
  expect(subjectsOf(plan, "room", "bea").map(({ id }) => id)).toEqual(["two", "one"]);
});

test("free cells leave out visits, buffers, holds and leave, on the day that the clocks change", () => {
  const [column] = columnsBy("practitioner");
  const times = column.cells.map(({ start }) => clockOf(minuteOf(start, column, ZONE)));
  expect(times).toEqual(["09:30", "10:30"]);
  expect(axisOf([column], ZONE)).toEqual({ start: 9 * 60, end: 11 * 60 });
});

test.each([
  ["practitioner", 0, "09:00", { isSame: true }],
  ["practitioner", 0, "09:10", { obstacle: null, caution: null }],
  ["practitioner", 0, "09:35", { obstacle: "taken" }],
  ["practitioner", 0, "11:00", { obstacle: null, caution: "onLeave" }],
  ["practitioner", 1, "11:50", { practitionerId: "bea", caution: "notWorking" }],
  ["practitioner", 1, "07:00", { obstacle: "past" }],
  ["room", 1, "09:00", { practitionerId: "ada", roomId: "two", isSame: false, obstacle: null }],
  ["room", 1, "10:00", { obstacle: "taken" }],
])("a visit dropped by %s in column %i at %s", (by, index, time, expected) => {
  const place = { column: columnsBy(by)[index], start: Date.parse(at(time)) };
  expect(landingOf(plan, visit, place, Date.parse(at("08:00")))).toMatchObject(expected);
});

test("visits that overlap are never drawn over each other", () => {
  const span = fc
    .tuple(fc.nat(60), fc.nat(20))
    .map(([start, more]) => ({ start, end: start + more + 1 }));
  const property = fc.property(fc.array(span), (spans) => {
    const placed = inLanes(spans);
    expect(placed).toHaveLength(spans.length);
    for (const a of placed) {
      const others = placed.filter((b) => b !== a && overlaps(a, b));
      expect(others.every((b) => b.lane !== a.lane && b.lanes === a.lanes)).toBe(true);
      expect(a.lane).toBeLessThan(others.length === 0 ? 1 : a.lanes);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
