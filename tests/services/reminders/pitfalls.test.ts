import { expect, test } from "vitest";
import type { Schedule } from "@/lib/dosing/schema";
import { daily, noticesOf, useWorld } from "./world";

const world = useWorld();

async function withNoRepeats(now: string, zone?: string) {
  world.jumpTo(now);
  const person = await world.newPerson(zone ? { zone } : {});
  await person.set({ repeatCount: 0 });
  return person;
}

test("when the clocks go forward, 08:00 is sent once, at 08:00", async () => {
  const person = await withNoRepeats("2027-03-26 07:00");
  await person.add("A", daily("2027-03-26", ["08:00"]));
  await person.add("B", daily("2027-03-26", ["08:00"], 2));
  await world.runUntil("2027-03-28 23:00");
  expect(person.rings()).toEqual([
    "2027-03-26 08:00 A+B",
    "2027-03-27 08:00 A",
    "2027-03-28 08:00 A+B",
  ]);
  expect(noticesOf(person.device)[2]!.ringAt).toBe(Date.parse("2027-03-28T08:00+02:00"));
});

test("when the clocks go back, 02:30 is sent once", async () => {
  const person = await withNoRepeats("2027-10-30 12:00");
  await person.add("A", daily("2027-10-30", ["02:30"]));
  await world.runUntil("2027-10-31 12:00");
  const moments = noticesOf(person.device).map(({ ringAt }) => ringAt);
  expect(moments).toEqual([Date.parse("2027-10-31T02:30+02:00")]);
});

test("the reminder says the time that was typed, whatever the server's zone", async () => {
  const person = await withNoRepeats("2027-01-11 07:00", "Europe/Stockholm");
  await person.add("A", daily("2027-01-11", ["08:00"]));
  await world.runUntil("2027-01-11 09:00");
  expect((await person.device.next()).message.notification.body).toContain("08:00");
});

test("a traveller who follows local time gets that day's dose once", async () => {
  const person = await withNoRepeats("2027-07-12 16:00", "America/Phoenix");
  await person.add("A", daily("2027-07-12", ["21:00"]));
  await person.set({ timeZone: "America/Chicago" });
  await world.runUntil("2027-07-13 12:00");
  const moments = noticesOf(person.device).map(({ ringAt }) => ringAt);
  expect(moments).toEqual([Date.parse("2027-07-12T21:00-05:00")]);
});

test("23:00 confirmed at 00:20 leaves the next day's dose ringing", async () => {
  const person = await withNoRepeats("2027-02-09 12:00");
  const id = await person.add("A", daily("2027-02-09", ["23:00"]));
  await world.runUntil("2027-02-10 00:20");
  await person.answer(id, "2027-02-09 23:00", "taken");
  await world.runUntil("2027-02-11 01:00");
  expect(person.rings()).toEqual(["2027-02-09 23:00 A", "2027-02-10 23:00 A"]);
});

test("a dose moved from 16:00 to 17:50 rings only at 17:50", async () => {
  const person = await withNoRepeats("2027-06-16 09:00");
  const id = await person.add("A", daily("2027-06-16", ["16:00"]));
  await world.runUntil("2027-06-16 14:00");
  await person.edit(id, { schedule: daily("2027-06-16", ["17:50"]) });
  await world.runUntil("2027-06-16 23:00");
  expect(person.rings()).toEqual(["2027-06-16 17:50 A"]);
});

test("missed doses ring no more, so no tap can record three", async () => {
  world.jumpTo("2027-01-25 09:00");
  const person = await world.newPerson();
  const id = await person.add("A", daily("2027-01-25", ["11:00", "15:00", "19:00"]));
  await world.runUntil("2027-01-25 19:30");
  const notices = noticesOf(person.device);
  expect(notices.map(({ doses }) => doses.map((dose) => dose.id.slice(-4)).join())).toEqual([
    ...Array(4).fill("1100"),
    ...Array(4).fill("1500"),
    ...Array(3).fill("1900"),
  ]);
  expect(notices.at(-1)!.doses[0]!.id).toBe(`${id}_20270125T1900`);
});

test("a pause silences reminders planned earlier, and no burst follows it", async () => {
  const person = await withNoRepeats("2027-07-04 17:00");
  const rule = { kind: "interval" as const, hours: 6, first: "00:00", quantity: 1 };
  const schedule: Schedule = { start: "2027-07-04", phases: [{ rules: [rule] }] };
  const id = await person.add("A", schedule);
  const pauses = [{ from: "2027-07-05", to: "2027-07-11" }];
  await person.edit(id, { schedule: { ...schedule, pauses } });
  await world.runUntil("2027-07-12 07:00");
  expect(person.rings()).toEqual([
    "2027-07-04 18:00 A",
    "2027-07-12 00:00 A",
    "2027-07-12 06:00 A",
  ]);
});

test("a dose that follows the last one rings 24 hours after it was taken", async () => {
  const person = await withNoRepeats("2027-09-22 06:00");
  const rule = { kind: "afterLast" as const, hours: 24, first: "07:00", quantity: 1 };
  await person.add("A", daily("2027-09-22", ["07:00"]));
  const b = await person.add("B", { start: "2027-09-22", phases: [{ rules: [rule] }] });
  await world.runUntil("2027-09-22 09:30");
  await person.answer(b, "2027-09-22 07:00", "taken", { doseId: `${b}_20270922T0700-after-0` });
  await world.runUntil("2027-09-23 12:00");
  expect(person.rings().slice(1)).toEqual(["2027-09-23 07:00 A", "2027-09-23 09:30 B"]);
});

test("a taper entered weeks ahead rings from its start", async () => {
  const person = await withNoRepeats("2027-04-20 12:00");
  await person.add("A", daily("2027-05-03", ["08:00"]));
  await world.runUntil("2027-05-03 12:00");
  expect(person.rings()).toEqual(["2027-05-03 08:00 A"]);
});
