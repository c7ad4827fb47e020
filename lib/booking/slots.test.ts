import fc from "fast-check";
import { expect, test } from "vitest";
import { SERVICE_DEFAULTS } from "@/lib/clinic/schema";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { addDays } from "@/lib/platform/time/days";
import { HOUR, MINUTE } from "@/lib/platform/time/zone";
import { openAmong, rosterSlots, takenBy } from "./slots";

const QUARTER = 15 * MINUTE;

/** Each with a date on which its clocks change, if they do. */
const CHANGES = [
  ["Europe/Berlin", "2027-03-28"],
  ["Europe/Berlin", "2027-10-31"],
  ["America/New_York", "2027-03-14"],
  ["America/New_York", "2027-11-07"],
  ["America/Santiago", "2027-04-04"],
  ["America/Santiago", "2027-09-05"],
  ["Australia/Lord_Howe", "2027-04-04"],
  ["Australia/Lord_Howe", "2027-10-03"],
  ["Pacific/Chatham", "2027-09-26"],
  ["Asia/Kathmandu", "2027-03-28"],
];

const timeOf = (quarter: number) =>
  quarter === 96 ? "24:00" : new Date(quarter * QUARTER).toISOString().slice(11, 16);

/** Hours for every weekday, which do not overlap. The small hours come up often. */
const week = (most: number) => {
  const quarter = fc.oneof(fc.integer({ min: 0, max: 16 }), fc.integer({ min: 0, max: 96 }));
  const day = fc.uniqueArray(quarter, { maxLength: most * 2, size: "max" }).map((cuts) => {
    const times = cuts.sort((a, b) => a - b).map(timeOf);
    return times.flatMap((to, index) => (index % 2 ? { from: times[index - 1], to } : []));
  });
  return fc
    .tuple(...WEEKDAYS.map(() => day))
    .map((days) => days.flatMap((hours, i) => hours.map((h) => ({ ...h, weekday: WEEKDAYS[i] }))));
};

const fiveMinutes = (min: number, max: number) => fc.integer({ min, max }).map((n) => n * 5);
const stretchOfMinutes = (longest: number) =>
  fc.tuple(fiveMinutes(-400, 400), fiveMinutes(1, longest));

const clinics = fc
  .record({
    change: fc.constantFrom(...CHANGES),
    siteZone: fc.option(fc.constantFrom(...CHANGES.map(([zone]) => zone)), { freq: 2 }),
    weekly: week(3),
    breaks: week(1),
    siteHours: fc.oneof(fc.constant([]), week(2)),
    holiday: fc.integer({ min: -1, max: 8 }),
    exception: fc.integer({ min: -1, max: 5 }),
    leaves: fc.array(stretchOfMinutes(100), { maxLength: 2 }),
    visits: fc.array(fc.tuple(stretchOfMinutes(12), fc.nat(2)), { maxLength: 30, size: "max" }),
    minutes: fiveMinutes(1, 12),
    bufferMinutes: fiveMinutes(0, 4),
    stepMinutes: fc.option(fiveMinutes(1, 6), { freq: 2 }),
    noticeHours: fc.integer({ min: 0, max: 40 }),
    horizonDays: fc.integer({ min: 3, max: 8 }),
  })
  .map(({ change: [timeZone, date], siteZone, holiday, exception, ...drawn }) => {
    const spanOf = ([offset, length]) => {
      const start = Date.parse(date) + offset * MINUTE;
      return { start, end: start + length * MINUTE };
    };
    const place = { siteId: "site", roomId: "room" };
    const leaves = drawn.leaves.map(spanOf);
    return {
      service: { ...SERVICE_DEFAULTS, ...drawn, id: "service" },
      site: {
        timeZone: siteZone ?? timeZone,
        hours: drawn.siteHours,
        holidays: [{ date: addDays(date, holiday) }],
      },
      roster: {
        timeZone,
        serviceIds: ["service"],
        weekly: drawn.weekly.map((hours) => ({ ...hours, ...place })),
        breaks: drawn.breaks,
        exceptions: [{ date: addDays(date, exception), from: "01:00", to: "05:00", ...place }],
        leaves: leaves.map(({ start, end }) => {
          return { start: new Date(start).toISOString(), end: new Date(end).toISOString() };
        }),
      },
      leaves,
      // The doctor's own visit, another's in this room, and another's elsewhere.
      visits: drawn.visits.map(([when, whose]) => ({
        start: spanOf(when).start,
        freeAt: spanOf(when).end,
        practitionerId: whose === 0 ? "doctor" : "other",
        roomId: whose === 1 ? "room" : null,
      })),
      dates: [-1, 0, 1].map((days) => addDays(date, days)),
      now: Date.parse(date) - 50 * HOUR,
    };
  });

// The reading below shares no code with the rule. It finds a wall time by watching the zone's clock
// through Intl, and looks at each quarter of an hour by itself.

const clocks = new Map();
const readings = new Map();

function clockAt(instant: number, timeZone: string) {
  if (!clocks.has(timeZone)) {
    const options = { timeZone, dateStyle: "short", timeStyle: "short" };
    clocks.set(timeZone, new Intl.DateTimeFormat("sv-SE", options));
  }
  const key = instant + timeZone;
  if (!readings.has(key)) readings.set(key, clocks.get(timeZone).format(instant));
  return readings.get(key);
}

const moments = new Map();

function momentOf(date: string, time: string, zone: string) {
  const wall = time === "24:00" ? `${addDays(date, 1)} 00:00` : `${date} ${time}`;
  if (moments.has(wall + zone)) return moments.get(wall + zone);
  const asUtc = (reading: string) => Date.parse(`${reading.replace(" ", "T")}Z`);
  let at = asUtc(wall) - 15 * HOUR;
  while (clockAt(at + QUARTER, zone) < wall) at += QUARTER;
  // A skipped time is where the old clock would have shown it.
  const isSkipped = clockAt(at + QUARTER, zone) !== wall;
  moments.set(wall + zone, at + (isSkipped ? asUtc(wall) - asUtc(clockAt(at, zone)) : QUARTER));
  return moments.get(wall + zone);
}

function isDuring(at: number, date: string, { from, to }, zone: string) {
  return momentOf(date, from, zone) <= at && at < momentOf(date, to, zone);
}

const weekdayOf = (date: string) => WEEKDAYS[(new Date(date).getUTCDay() + 6) % 7];
const rowsOn = (rows, date: string) => rows.filter((row) => row.weekday === weekdayOf(date));

function isSiteOpen({ timeZone, hours, holidays }, at: number) {
  const date = clockAt(at, timeZone).slice(0, 10);
  if (holidays[0].date === date) return false;
  return !hours.length || rowsOn(hours, date).some((row) => isDuring(at, date, row, timeZone));
}

/** The shift that is being worked at a moment, if any. */
function shiftAt({ roster, site }, date: string, at: number) {
  const isNow = (row) => isDuring(at, date, row, roster.timeZone);
  if (!isSiteOpen(site, at)) return undefined;
  if (roster.exceptions[0].date === date) return roster.exceptions.find(isNow);
  if (rowsOn(roster.breaks, date).some(isNow)) return undefined;
  const begins = (row) => momentOf(date, row.from, roster.timeZone);
  return rowsOn(roster.weekly, date)
    .filter(isNow)
    .sort((a, b) => begins(a) - begins(b))[0];
}

function bruteForce(clinic) {
  const { service, leaves, visits, now } = clinic;
  const step = (service.stepMinutes ?? service.minutes + service.bufferMinutes) * MINUTE;
  const ours = visits.filter((visit) => visit.practitionerId === "doctor" || visit.roomId);
  const starts = [];
  for (const date of clinic.dates) {
    const midnight = momentOf(date, "00:00", clinic.roster.timeZone);
    const shifts = Array.from({ length: 110 }, (_, i) =>
      shiftAt(clinic, date, midnight + i * QUARTER),
    );
    for (let start = midnight; start < midnight + 26 * HOUR; start += 5 * MINUTE) {
      const end = start + service.minutes * MINUTE;
      const freeAt = end + service.bufferMinutes * MINUTE;
      const [first, last] = [start, end - 1].map((at) => Math.floor((at - midnight) / QUARTER));
      if (!shifts[first]) continue;
      let since = first;
      while (shifts[since - 1] === shifts[first]) since--;
      const holds = [
        shifts.slice(first, last + 1).every((shift) => shift === shifts[first]),
        (start - midnight - since * QUARTER) % step === 0,
        leaves.every((leave) => leave.end <= start || end <= leave.start),
        ours.every((visit) => visit.freeAt <= start || freeAt <= visit.start),
        start - now >= service.noticeHours * HOUR,
        start - now <= service.horizonDays * 24 * HOUR,
      ];
      if (holds.every(Boolean)) starts.push(start);
    }
  }
  return starts;
}

test("slots agree with a brute-force reading, across zones and clock changes", () => {
  let compared = 0;
  const property = fc.property(clinics, (clinic) => {
    const { roster, site, service, dates, visits, now } = clinic;
    const setup = {
      rosters: new Map([["doctor", roster]]),
      sites: new Map([["site", site]]),
      rooms: new Map(),
    };
    const offered = rosterSlots(setup, service, "doctor", { from: dates[0], to: dates[2] });
    const open = openAmong(offered, service, takenBy(visits), now);
    expect(open.map(({ start }) => start)).toEqual(bruteForce(clinic));
    compared += open.length;
  });
  fc.assert(property, { seed: 20270328, numRuns: 500 });
  expect(compared).toBeGreaterThan(5000);
});
