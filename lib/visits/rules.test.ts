import fc from "fast-check";
import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import { BLANK_VISIT, factsOf, followed, formOf } from "@/lib/elsewhere/form";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { visitCalendar } from "./calendar";
import { MAP_HEIGHT, MAP_WIDTH, TILE_SIZE, tilesAround, tileUrl } from "./tiles";
import { estimateJourney, kilometresBetween, leaveBy, mapLinks, WAYS } from "./travel";
import { elsewhere, shelfOf } from "./visit";

const SEED = { seed: 4, numRuns: 200 };
const START = Date.parse("2027-09-06T08:00:00Z");
const outside = (facts = {}) => ({
  ...BLANK_VISIT,
  ...{ id: "a", title: "Dentist", timeZone: "Europe/Berlin", revision: 0 },
  start: new Date(START).toISOString(),
  ...facts,
});

describe("calendar files", () => {
  const options = {
    withDetails: true,
    plainTitle: "Appointment",
    appUrl: "https://c.example",
    patientId: "p",
    now: 0,
  };
  const pieces = [
    "\r\nEND:VEVENT\r\nBEGIN:VEVENT",
    "\rATTENDEE:x",
    "\\",
    "\\n",
    ";",
    ",",
    ":",
    '"',
    "\n",
    "é",
    "😀",
    "a".repeat(70),
  ];

  test("whatever is typed stays the text of one event", () => {
    const typed = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((all) => all.join(""));
    const property = fc.property(typed, (title) => {
      const file = visitCalendar([elsewhere(outside({ title, place: title }))], options);
      const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents();
      const said = title.replace(/\r\n?/g, "\n");
      expect(events.map((event) => event.getFirstPropertyValue("summary"))).toEqual([said]);
      expect(events[0].getFirstPropertyValue("location")).toBe(said);
      expect(events[0].getAllProperties()).toHaveLength(9);
      expect(file.replaceAll("\r\n", "")).not.toMatch(/\p{Cc}/u);
      expect(file.split("\r\n").every((line) => line.isWellFormed())).toBe(true);
    });
    fc.assert(property, SEED);
  });

  test("without details it names nothing and nobody", () => {
    const visit = elsewhere(
      outside({ title: "Secret", professional: "Secret", address: "Secret" }),
    );
    const file = visitCalendar([visit], { ...options, withDetails: false, whose: "Secret" });
    expect(file).not.toContain("Secret");
    expect(file).toContain("DTSTART:20270906T080000Z\r\nDTEND:20270906T083000Z");
  });
});

describe("travel", () => {
  const origin = { latitude: 0, longitude: 0 };

  test("distances follow the globe, also across the date line", () => {
    expect(kilometresBetween(origin, { latitude: 90, longitude: 0 })).toBeCloseTo(10_007.5, 0);
    const [east, west] = [179.5, -179.5].map((longitude) => ({ latitude: 0, longitude }));
    expect(kilometresBetween(east, west)).toBeCloseTo(111.2, 1);
  });

  test("a longer way never takes less time, and one that is too long gets no guess", () => {
    const minutes = (latitude: number, way) =>
      estimateJourney(origin, { latitude, longitude: 0 }, way)?.minutes ?? Infinity;
    const degrees = fc.double({ min: 0, max: 1, noNaN: true });
    const property = fc.property(degrees, degrees, fc.constantFrom(...WAYS), (near, more, way) => {
      expect(minutes(near, way)).toBeGreaterThanOrEqual(5);
      expect(minutes(near + more, way)).toBeGreaterThanOrEqual(minutes(near, way));
    });
    fc.assert(property, SEED);
    expect(minutes(40, "car")).toBe(Infinity);
    expect(leaveBy(START, { minutes: 20 })).toBe(START - 30 * MINUTE);
  });

  test("an address stays one value of the map app's link", () => {
    const visit = elsewhere(outside({ address: "1 A&B Road #2\nTown" }));
    for (const device of ["iPhone", "Android", "Windows"]) {
      for (const link of Object.values(mapLinks(visit, device)!)) {
        expect([...new URL(link).searchParams.values()]).toContain("1 A&B Road #2, Town");
      }
    }
    expect(mapLinks(elsewhere(outside()), "iPhone")).toBeNull();
  });
});

test("tiles cover the picture, with the point in its middle", () => {
  const middle = tilesAround({ latitude: 0, longitude: 0 }).at(-1)!;
  expect(middle).toMatchObject({ left: MAP_WIDTH / 2, top: MAP_HEIGHT / 2 });
  expect(tileUrl("/{s}/{z}/{x}/{y}{r}.png", middle)).toBe("/a/16/32768/32768.png");
  const within = (most: number) => fc.double({ min: -most, max: most, noNaN: true });
  const property = fc.property(within(85), within(180), (latitude, longitude) => {
    const tiles = tilesAround({ latitude, longitude });
    const part = (from: number, size: number) =>
      Math.min(from + TILE_SIZE, size) - Math.max(from, 0);
    const areas = tiles.map(({ left, top }) => part(left, MAP_WIDTH) * part(top, MAP_HEIGHT));
    expect(areas.reduce((a, b) => a + b)).toBe(MAP_WIDTH * MAP_HEIGHT);
    expect(tiles.every(({ x }) => x >= 0 && x < 2 ** 16)).toBe(true);
  });
  fc.assert(property, SEED);
  expect(tilesAround({ latitude: 90, longitude: 0 })).toEqual([]);
});

describe("visits elsewhere", () => {
  test("one that has passed is neither attended nor missed until someone says so", () => {
    const visit = elsewhere(outside());
    expect([START, START + HOUR].map((now) => shelfOf(visit, now))).toEqual([
      "upcoming",
      "unrecorded",
    ]);
  });

  test("an edit keeps a time in the repeated hour, and a new time plans a missed visit again", () => {
    const former = outside({ start: "2027-10-31T01:30:00.000Z", outcome: "missed" });
    const form = formOf(former);
    expect(factsOf(form, former, START)).toMatchObject({ start: former.start, outcome: "missed" });
    expect(factsOf({ ...form, date: "2027-11-02" }, former, START)).toMatchObject({
      start: "2027-11-02T01:30:00.000Z",
      outcome: "planned",
    });
  });

  test("a visit follows its professional's changes, except where it had its own words", () => {
    const before = { name: "Dr A", specialty: "", place: "Old", address: "Old", phone: "1" };
    const after = { ...before, address: "New", phone: "2" };
    const visit = { professional: "Dr A", place: "Old", address: "Hospital", phone: "1" };
    expect(followed(visit, before, after)).toEqual({ phone: "2" });
    expect(followed({ ...visit, professional: "Dr B" }, before, after)).toEqual({});
  });
});
