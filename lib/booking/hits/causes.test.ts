import fc from "fast-check";
import { expect, test } from "vitest";
import { emptyRoster } from "@/lib/clinic/roster-edits";
import { type Roster, type Service, SERVICE_DEFAULTS, type Site } from "@/lib/clinic/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { HOUR, toIso, wallToInstant } from "@/lib/platform/time/zone";
import { rosterSlots } from "../slots";
import { causesOf } from "./causes";

// The clocks of Berlin go back on this date.
const DATE = "2027-10-31";
const ZONE = "Europe/Berlin";
const service: Service = { ...SERVICE_DEFAULTS, id: "service", name: "", minutes: 60 };

const clock = (hour: number) => `${String(hour).padStart(2, "0")}:00`;
const hours = fc
  .uniqueArray(fc.integer({ min: 0, max: 24 }), { minLength: 2, maxLength: 2 })
  .map((pair) => ({ from: clock(Math.min(...pair)), to: clock(Math.max(...pair)) }));
const plan = fc.record({ shift: hours, pause: hours, open: hours, away: fc.nat(40) });
type Plan = typeof plan extends fc.Arbitrary<infer T> ? T : never;

function setupOf({ shift, pause, open, away }: Plan) {
  const daily = <T>(row: T) => WEEKDAYS.map((weekday) => ({ ...row, weekday }));
  const start = wallToInstant(DATE, "00:00", ZONE) + away * HOUR;
  const roster: Roster = {
    ...emptyRoster(ZONE),
    serviceIds: [service.id],
    weekly: daily({ ...shift, siteId: "site", roomId: null }),
    breaks: away % 2 ? daily(pause) : [],
    leaves: [{ id: "", start: toIso(start), end: toIso(start + 2 * HOUR) }],
  };
  const site = { id: "site", timeZone: "Europe/Lisbon", hours: daily(open), holidays: [] };
  return {
    rosters: new Map([["doctor", roster]]),
    sites: new Map([["site", site as unknown as Site]]),
    rooms: new Map(),
    services: new Map([[service.id, service]]),
  };
}

test("on an hourly grid, a change hits exactly the visits whose slot it takes away", () => {
  const slotsOf = (each: Plan) =>
    rosterSlots(setupOf(each), service, "doctor", { from: DATE, to: DATE });
  const property = fc.property(plan, plan, (before, after) => {
    const left = new Set(slotsOf(after).map(({ start }) => start));
    for (const slot of slotsOf(before)) {
      const visit = { ...slot, serviceId: service.id };
      expect(causesOf(setupOf(before), visit)).toEqual([]);
      expect(causesOf(setupOf(after), visit).length === 0).toBe(left.has(slot.start));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});
