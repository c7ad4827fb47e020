import { expect, test } from "vitest";
import type { Setup } from "@/lib/clinic/schema";
import { DAY, MINUTE } from "@/lib/platform/time/zone";
import { type Counted, noShowsOf, offersOf, rosterUseOf, waitsOf } from "./figures";

const NINE = Date.parse("2027-01-04T09:00:00Z");
const at = (minutes: number) => NINE + minutes * MINUTE;
const roster = {
  timeZone: "UTC",
  weekly: [{ weekday: "mon", from: "09:00", to: "13:00", siteId: "here", roomId: null }],
  breaks: [{ weekday: "mon", from: "11:00", to: "11:30" }],
  exceptions: [],
  leaves: [{ start: "2027-01-04T12:30:00Z", end: "2027-01-20T00:00:00Z" }],
};
const setup = {
  sites: new Map(),
  services: new Map([["s", { id: "s", name: "Check-up", bufferMinutes: 10 }]]),
  practitioners: new Map([["p", { id: "p", name: "Dr Test" }]]),
  rosters: new Map([["p", roster]]),
} as unknown as Setup;

function visit(minutes: number, more: Partial<Counted> = {}): Counted {
  return {
    ...{ serviceId: "s", practitionerId: "p", siteId: null, weekday: 0, isWalkIn: false },
    ...{ start: at(minutes), end: at(minutes + 20), bookedAt: at(minutes) - DAY },
    ...{ status: "done", arrivedAt: null, calledAt: null, ...more },
  };
}

test("no-shows leave out walk-ins and visits whose end nobody recorded", () => {
  const visits = [
    visit(0),
    visit(0, { status: "noShow" }),
    visit(0, { status: "noShow", bookedAt: NINE - 31 * DAY }),
    visit(0, { bookedAt: NINE + MINUTE }),
    visit(0, { isWalkIn: true }),
    visit(0, { status: "booked" }),
    visit(90, { status: "booked" }),
  ];
  const found = noShowsOf(setup, visits, at(60));
  expect(found).toMatchObject({ visits: 4, missed: 2, unrecorded: 1 });
  const byLead = found.byLead.map(({ missed, visits }) => `${missed}/${visits}`);
  expect(byLead).toEqual(["0/1", "1/2", "0/0", "0/0", "0/0", "1/1"]);
});

test("a wait runs from the later of arrival and the booked time", () => {
  const waits = waitsOf(setup, [
    visit(0, { arrivedAt: at(-30), calledAt: at(10) }),
    visit(0, { arrivedAt: at(15), calledAt: at(19) }),
    visit(0, { arrivedAt: at(-30), calledAt: at(-5) }),
    visit(60, { arrivedAt: at(0), calledAt: at(60), isWalkIn: true }),
    visit(0, { arrivedAt: at(300), calledAt: at(300) }),
  ]);
  expect(waits).toMatchObject({ visits: 4, median: 7, ninetieth: 45 });
  expect(waits.bands.map(({ count }) => count)).toEqual([2, 0, 1, 0, 0, 1]);
  expect(waitsOf(setup, []).median).toBeNull();
});

test("roster use counts each rostered minute once", () => {
  const visits = [
    visit(0),
    visit(30, { status: "noShow" }),
    visit(45, { isWalkIn: true }),
    visit(100),
    visit(600),
  ];
  const range = { from: "2027-01-04", to: "2027-01-17" };
  const use = rosterUseOf(setup, "p", visits, range);
  expect(use).toMatchObject({ rostered: 180, used: 80, missed: 15 });
  expect(rosterUseOf(setup, "p", visits, { ...range, siteId: "there" }).rostered).toBe(0);
});

test("only accepted offers gain days", () => {
  const accepted = [0.5, 10].map((days) => ({ outcome: "accepted" as const, gain: days * DAY }));
  const found = offersOf([
    ...accepted,
    { outcome: "lapsed", gain: DAY },
    { outcome: null, gain: 1 },
  ]);
  expect(found).toMatchObject({ accepted: 2, lapsed: 1, open: 1, daysGained: 10.5 });
});
