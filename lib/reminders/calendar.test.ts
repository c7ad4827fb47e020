import { expect, test } from "vitest";
import { calendarFile } from "./calendar";

const EIGHT = Date.parse("2027-03-28T08:00+02:00");
const REQUEST = { patientId: "p", text: "Open Careloop", url: "https://a.example/alarm", now: 0 };

const linesOf = (file: string, name: string) =>
  file.split("\r\n").filter((line) => line.startsWith(name));

test("doses due together make one event, in UTC, with an alarm at its start", () => {
  const file = calendarFile({ ...REQUEST, moments: [EIGHT, EIGHT] });
  expect(linesOf(file, "DTSTART")).toEqual(["DTSTART:20270328T060000Z"]);
  expect(linesOf(file, "TRIGGER")).toEqual(["TRIGGER:PT0S"]);
  expect(file).toMatch(/^BEGIN:VCALENDAR\r\n[^]*END:VCALENDAR\r\n$/);
});

test("a later file gives the same moment the same UID", () => {
  const first = calendarFile({ ...REQUEST, moments: [EIGHT - 60_000, EIGHT] });
  const second = calendarFile({ ...REQUEST, moments: [EIGHT], now: EIGHT });
  expect(new Set(linesOf(first, "UID")).size).toBe(2);
  expect(linesOf(second, "UID")).toEqual(linesOf(first, "UID").slice(1));
});
