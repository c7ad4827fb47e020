import { describe, expect, test } from "vitest";
import { eraseMedication } from "@/lib/medications/server/erase";
import { db } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { at, daily, noticesOf, useWorld } from "./world";

const world = useWorld();
const DAY = "2027-12-03";
const EIGHT = `${DAY} 08:00`;
const onDay = (...rings: string[]) => rings.map((ring) => `${DAY} ${ring}`);

async function twoAtEight() {
  world.jumpTo(`${DAY} 07:00`);
  const person = await world.newPerson();
  const a = await person.add("A", daily(DAY, ["08:00"]));
  const b = await person.add("B", daily(DAY, ["08:00"]));
  return { ...person, a, b };
}

describe("doses due together", () => {
  test("make one notification, never early, with three repeats under one tag", async () => {
    const person = await twoAtEight();
    world.now = at(EIGHT) - 1;
    expect(await world.pass()).toMatchObject({ sent: 0 });
    await world.runUntil(`${DAY} 23:00`);
    expect(person.rings()).toEqual(onDay("08:00 A+B", "08:15 A+B", "08:30 A+B", "08:45 A+B"));
    const pushes = person.device.received();
    expect(new Set(pushes.map(({ message }) => message.notification.tag)).size).toBe(1);
    expect(new Set(pushes.map(({ headers }) => headers.topic)).size).toBe(1);
    expect(pushes.map(({ headers }) => headers.ttl)).toEqual(["3600", "2700", "1800", "900"]);
  });

  test("a repeat names only the one that is still open", async () => {
    const person = await twoAtEight();
    await world.runUntil(`${DAY} 08:05`);
    await person.answer(person.a, EIGHT, "taken");
    await world.runUntil(`${DAY} 08:20`);
    await person.answer(person.b, EIGHT, "skipped");
    await world.runUntil(`${DAY} 10:00`);
    expect(person.rings()).toEqual(onDay("08:00 A+B", "08:15 B"));
  });

  test("snoozed apart, each rings at its time and hides no other that is open", async () => {
    const person = await twoAtEight();
    await world.runUntil(`${DAY} 08:10`);
    await person.answer(person.a, EIGHT, "snoozed", { minutes: 10 });
    await world.runUntil(`${DAY} 08:31`);
    expect(person.rings()).toEqual(onDay("08:00 A+B", "08:15 B", "08:20 A+B", "08:30 A+B"));
    const left = noticesOf(person.device)[2]!.doses.map((dose) => dose.snoozesLeft);
    expect(left.sort()).toEqual([2, 3]);
  });

  test("reach each of the person's browsers and nobody else's", async () => {
    const [person, stranger] = [await twoAtEight(), await world.newPerson()];
    const tablet = await person.addDevice();
    await world.runUntil(EIGHT);
    const counts = [person.device, tablet, stranger.device].map((one) => one.requests.length);
    expect(counts).toEqual([1, 1, 0]);
  });
});

describe("what has rung does not ring again after", () => {
  type Person = Awaited<ReturnType<typeof twoAtEight>>;
  const changes: Record<string, (person: Person) => Promise<unknown>> = {
    "a new name": (person) => person.edit(person.a, { name: "Renamed" }),
    "the same schedule": (person) => person.edit(person.a, { schedule: daily(DAY, ["08:00"]) }),
    "names being turned on": (person) => person.set({ namesInNotifications: true }),
    "a repeat moving into the past": (person) => person.set({ repeatMinutes: 5 }),
    "reminders off and on": async (person) => {
      await person.edit(person.a, { remindersOn: false });
      await person.edit(person.a, { remindersOn: true });
    },
    "an undo": async (person) => {
      await person.answer(person.a, EIGHT, "taken");
      await person.answer(person.a, EIGHT, "undone");
    },
  };

  test.each(Object.keys(changes))("%s", async (name) => {
    const person = await twoAtEight();
    await world.runUntil(`${DAY} 08:12`);
    await changes[name]!(person);
    await world.runUntil(`${DAY} 08:15`);
    expect(person.rings()).toEqual(onDay("08:00 A+B", "08:15 A+B"));
  });
});

test("reminders off, a draft, an archived or erased medicine and a past dose never ring", async () => {
  const person = await twoAtEight();
  const schedule = daily("2027-12-01", ["08:00"]);
  const order = { orderedOn: null, words: [], reviewReasons: [], timesProposed: false, schedule };
  await person.add("Off", schedule, { remindersOn: false });
  await person.add("Draft", undefined, { order: { ...order, status: "active" } });
  await person.edit(person.a, { status: "archived" });
  await world.write(() => eraseMedication(person.actor, person.patientId, person.b));
  await world.runUntil(`${DAY} 08:01`);
  await person.add("Late", schedule);
  await world.runUntil("2027-12-04 08:00");
  expect(person.rings()).toEqual(["2027-12-04 08:00 Late"]);
});

test("a snooze that syncs after its end rings once, at once", async () => {
  const person = await twoAtEight();
  await world.runUntil(`${DAY} 08:09`);
  const snooze = { minutes: 5, at: toIso(at(`${DAY} 08:02`)) };
  await person.answer(person.a, EIGHT, "snoozed", snooze);
  await world.pass();
  await world.pass();
  expect(person.rings()).toEqual(onDay("08:00 A+B", "08:07 A+B"));
});

test("a dose from before its medicine was entered rings only if it is snoozed", async () => {
  world.jumpTo(`${DAY} 08:05`);
  const person = await world.newPerson();
  const a = await person.add("A", daily(DAY, ["08:00"]));
  await world.runUntil(`${DAY} 08:20`);
  await person.answer(a, EIGHT, "snoozed", { minutes: 5 });
  await world.runUntil(`${DAY} 08:26`);
  expect(person.rings()).toEqual(onDay("08:25 A"));
});

describe("after downtime", () => {
  test("a dose in its window rings once, and its repeats go on", async () => {
    const person = await twoAtEight();
    world.jumpTo(`${DAY} 08:40`);
    await person.set({ vibrate: false });
    await world.runUntil(`${DAY} 10:00`);
    expect(person.rings()).toEqual(onDay("08:30 A+B", "08:45 A+B"));
  });

  test("a dose whose window has closed never rings", async () => {
    const person = await twoAtEight();
    world.jumpTo(`${DAY} 09:00`);
    await world.pass();
    expect(await person.deliveries()).toEqual([]);
  });

  test("longer than the plan, one pass is enough", async () => {
    const person = await twoAtEight();
    world.jumpTo("2027-12-20 08:50");
    expect(await world.pass()).toMatchObject({ planned: 1, sent: 1 });
    expect(await world.pass()).toMatchObject({ planned: 0, sent: 0 });
    expect(person.rings()).toEqual(["2027-12-20 08:45 A+B"]);
  });
});

test("old reminders and deliveries are pruned", async () => {
  const person = await twoAtEight();
  await world.runUntil(`${DAY} 09:00`);
  world.jumpTo("2027-12-20 12:00");
  expect(await world.pass()).toMatchObject({ pruned: 4 });
  expect(await person.deliveries()).toEqual([]);
  expect(await db().reminder.count({ where: { dueAt: { lt: new Date(world.now) } } })).toBe(0);
});

test("a record that cannot be planned silences nobody else", async () => {
  const [broken, person] = [await twoAtEight(), await twoAtEight()];
  await db().zoneVersion.deleteMany({ where: { patientId: broken.patientId } });
  world.jumpTo("2027-12-20 08:00");
  expect(await world.pass()).toMatchObject({ planned: 1, sent: 1 });
  expect(person.rings()).toHaveLength(1);
});
