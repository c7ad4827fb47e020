import { expect, test } from "vitest";
import { MINUTE, toIso } from "@/lib/platform/time/zone";
import { delayOf, delaysOf, delayToTell, type DiaryVisit } from "./delay";

const at = (time: string) => Date.parse(`2027-05-10T${time}:00Z`);

function visit(time: string, arrived?: string, called?: string): DiaryVisit {
  return {
    id: time,
    start: toIso(at(time)),
    end: toIso(at(time) + 30 * MINUTE),
    status: called ? "inConsultation" : arrived ? "arrived" : "booked",
    arrivedAt: arrived ? toIso(at(arrived)) : null,
    calledAt: called ? toIso(at(called)) : null,
  };
}

test("a delay passes down the diary until a gap soaks it up", () => {
  const visits = [visit("09:00", "08:50", "09:25"), visit("09:30"), visit("10:15"), visit("11:30")];
  expect([...delaysOf(visits, at("09:26")).values()]).toEqual([25, 10, 0]);
});

test("a consultation that overruns makes the delay grow", () => {
  const visits = [visit("09:00", "08:50", "09:00"), visit("09:30", "09:20")];
  expect(["09:29", "09:52"].map((time) => delayOf(visits, at(time)))).toEqual([0, 20]);
});

test("a patient who is absent or came late is no delay of the clinic's", () => {
  expect(delayOf([visit("09:00"), visit("09:30")], at("09:25"))).toBe(0);
  expect(delayOf([visit("09:00", "09:25")], at("09:26"))).toBe(0);
});

test("a visit that was left open in the diary holds nobody up", () => {
  const visits = [visit("08:00", "07:55"), visit("09:00", "08:55", "09:00"), visit("12:00")];
  expect(delayOf(visits, at("11:55"))).toBe(0);
});

test("a stated delay is the least that anyone is told", () => {
  const visits = [visit("09:00", "08:50", "09:25"), visit("09:30"), visit("11:30")];
  expect([...delaysOf(visits, at("09:26"), 15).values()]).toEqual([25, 15]);
});

test.each([
  [0, 10, null],
  [0, 15, 15],
  [15, 20, null],
  [15, 10, null],
  [15, 25, 25],
  [40, 10, 10],
  [15, 5, 0],
  [5, 0, 0],
])("having heard %i minutes, a delay of %i is told as %s", (told, minutes, news) => {
  expect(delayToTell(told, minutes, 15)).toBe(news);
});
