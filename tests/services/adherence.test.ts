import { randomUUID } from "node:crypto";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { exportDoseLog } from "@/lib/adherence/server/export";
import { getAdherence } from "@/lib/adherence/server/report";
import { getDoses } from "@/lib/doses/server/list";
import { recordDoseEvent } from "@/lib/doses/server/record";
import { getMedication } from "@/lib/medications/server/read";
import { db } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { recordStockEntry } from "@/lib/stock/server/entries";
import { changeSuspension, suspendAlarms } from "@/lib/suspensions/service";
import { newCarer } from "@/tests/support/circle";
import { scheduleOf } from "@/tests/support/regimens";
import { at, daily, useWorld } from "./reminders/world";

const world = useWorld();
const iso = (wall: string) => toIso(at(wall));

async function personOn(start: string, times: string[], name = "A") {
  world.jumpTo(`${start} 00:00`);
  const person = await world.newPerson();
  const { actor, patientId } = person;
  await person.set({ repeatCount: 0 });
  const id = await person.add(name, daily(start, times));
  return {
    ...person,
    medicationId: id,
    answerAt(now: string, due: string, action, more = {}) {
      world.jumpTo(now);
      return person.answer(id, due, action, more);
    },
    figures: (from: string, to = from, more = {}) =>
      world.write(() => getAdherence(actor, patientId, { from, to, ...more })),
    doses: async (from: string, more = {}) =>
      (await world.write(() => getDoses(actor, patientId, { from, to: from, limit: 99, ...more })))
        .items,
    csv: (from: string, to: string, more = {}) =>
      world.write(() => exportDoseLog(actor, patientId, { from, to, ...more })),
    suspend: (input, by = actor) =>
      world.write(() => suspendAlarms(by, patientId, { reason: "hospital", ...input })),
    change: (suspensionId: string, change) =>
      world.write(() => changeSuspension(actor, patientId, suspensionId, change)),
  };
}

test("taken, then skipped, then taken again is one dose", async () => {
  const person = await personOn("2027-01-05", ["08:00"]);
  let replaces;
  for (const action of ["taken", "skipped", "taken"]) {
    replaces = (await person.answerAt("2027-01-05 08:05", "2027-01-05 08:00", action, { replaces }))
      .value.id;
  }
  expect(await person.figures("2027-01-05")).toEqual({ due: 1, taken: 1, skipped: 0, missed: 0 });
});

test("a renamed medicine keeps its week", async () => {
  const person = await personOn("2027-02-01", ["08:00"]);
  for (const day of [1, 2, 4, 5, 7]) {
    await person.answerAt(`2027-02-0${day} 08:00`, `2027-02-0${day} 08:00`, "taken");
  }
  world.jumpTo("2027-02-08 10:00");
  await person.edit(person.medicationId, { name: "B" });
  const week = { due: 7, taken: 5, skipped: 0, missed: 2 };
  expect(await person.figures("2027-02-01", "2027-02-07", { by: "week" })).toMatchObject({
    ...week,
    percent: 71,
    periods: [{ from: "2027-02-01", to: "2027-02-07", ...week }],
    medicines: [{ medicationId: person.medicationId, ...week }],
  });
});

test("the 23:00 dose, confirmed at 00:20, is 80 minutes late on its own day", async () => {
  const person = await personOn("2027-02-09", ["23:00"]);
  await person.answerAt("2027-02-10 00:20", "2027-02-09 23:00", "taken");
  const { periods, timesOfDay } = await person.figures("2027-02-09", "2027-02-10", { by: "day" });
  expect(periods).toMatchObject([
    { due: 1, taken: 1, late: 1 },
    { due: 0, pending: 1 },
  ]);
  expect(timesOfDay!.filter(({ due }) => due > 0)).toMatchObject([{ part: "night", late: 1 }]);
  expect(
    parse(await person.csv("2027-02-09", "2027-02-10"), { bom: true, columns: true }),
  ).toMatchObject([
    {
      "Due at": "2027-02-09T23:00:00+01:00",
      "Taken at": "2027-02-10T00:20:00+01:00",
      "Minutes after due": "80",
      Result: "Late",
    },
  ]);
});

test("a dose that is recalled 18 days later changes its own day, and not today", async () => {
  const person = await personOn("2027-02-08", ["22:00"]);
  world.jumpTo("2027-02-26 23:30");
  const missed = { due: 1, taken: 0, skipped: 0, missed: 1 };
  expect(await person.figures("2027-02-08")).toEqual(missed);
  await person.answerAt("2027-02-26 23:30", "2027-02-08 22:00", "taken", {
    at: iso("2027-02-08 22:15"),
  });
  expect(await person.figures("2027-02-08")).toEqual({ ...missed, taken: 1, missed: 0 });
  expect(await person.figures("2027-02-26")).toEqual(missed);
});

test("as-needed use stands apart, and doses from before entry are missed unless asked", async () => {
  const person = await personOn("2027-03-10", ["08:00"]);
  await person.add("Old", daily("2027-03-07", ["08:00"]));
  const medicationId = await person.add(
    "Spare",
    scheduleOf("2027-03-01", { kind: "asNeeded", quantity: 0.1 }),
  );
  for (const wall of [
    "2027-03-08 09:00",
    "2027-03-09 09:00",
    "2027-03-09 23:59",
    "2027-03-10 00:00",
  ]) {
    await recordDoseEvent(person.actor, person.patientId, {
      medicationId,
      action: "taken",
      at: iso(wall),
    });
  }
  const figures = (more) => person.figures("2027-03-01", "2027-03-09", { by: "month", ...more });
  expect(await figures({})).toMatchObject({ due: 3, missed: 3, asNeeded: 3, percent: 0 });
  expect(await figures({ sinceEntered: "true" })).toMatchObject({
    due: 0,
    beforeEntry: 3,
    percent: null,
  });
  expect((await figures({ medicationId })).medicines).toMatchObject([
    { asNeededUse: { doses: 3, days: 2, quantity: 0.3 } },
  ]);
  await expect(figures({ medicationId: randomUUID() })).rejects.toMatchObject({ status: 404 });
});

test("the CSV keeps any script, and no cell is a formula under either separator", async () => {
  const person = await personOn("2027-03-27", ["08:00"], '=타이레놀 "دواء"');
  await person.answerAt("2027-03-27 08:00", "2027-03-27 08:00", "skipped", {
    reason: "-a;=1+1,@b\n+c",
  });
  await person.answerAt("2027-03-28 07:50", "2027-03-28 08:00", "taken", { quantity: 0.5 });
  const english = await person.csv("2027-03-27", "2027-03-31");
  expect(english.startsWith("\ufeffDate,Medicine,")).toBe(true);
  expect(parse(english, { bom: true, columns: true })).toMatchObject([
    { Medicine: `'=타이레놀 "دواء"`, Reason: "'-a;'=1+1,'@b\n'+c" },
    { "Due at": "2027-03-28T08:00:00+02:00", "Amount taken": "0.5", "Minutes after due": "-10" },
  ]);
  const brazilian = await person.csv("2027-03-28", "2027-03-28", {
    locale: "pt-BR",
    separator: "semicolon",
  });
  expect(parse(brazilian, { bom: true, columns: true, delimiter: ";" })).toMatchObject([
    { "Quantidade tomada": "0,5", Resultado: "No horário", "Minutos após o horário": "-10" },
  ]);
});

test("a suspension silences what was planned, and its end brings no burst", async () => {
  const person = await personOn("2027-07-04", ["08:00", "20:00"]);
  await world.runUntil("2027-07-04 12:00");
  const { id } = (await person.suspend({})).value;
  await world.runUntil("2027-07-07 08:05");
  await person.change(id, { until: toIso(world.now) });
  await world.runUntil("2027-07-07 22:00");
  expect(person.rings()).toEqual(["2027-07-04 08:00 A", "2027-07-07 20:00 A"]);
  const figures = await person.figures("2027-07-04", "2027-07-07", { by: "week" });
  expect(figures).toMatchObject({ due: 2, missed: 2, suspended: 6 });
});

test("a past stay takes its doses out of the rate, keeps what was taken, and can be undone", async () => {
  const person = await personOn("2027-07-01", ["08:00", "20:00"]);
  const stay = { id: randomUUID(), from: iso("2027-07-02 00:00"), until: iso("2027-07-03 00:00") };
  world.jumpTo("2027-07-05 12:00");
  expect([(await person.suspend(stay)).isNew, (await person.suspend(stay)).isNew]).toEqual([
    true,
    false,
  ]);
  await person.answerAt("2027-07-05 12:00", "2027-07-02 08:00", "taken");
  expect(await person.doses("2027-07-02")).toMatchObject([
    { status: "taken", suspended: true, offSchedule: false },
  ]);
  expect(await person.doses("2027-07-02", { suspended: "true" })).toMatchObject([
    { status: "taken" },
    { status: "suspended" },
  ]);
  const figures = () => person.figures("2027-07-02", "2027-07-02", { by: "day" });
  expect(await figures()).toMatchObject({ due: 0, taken: 0, suspended: 2, takenWhileSuspended: 1 });

  const withdrawal = { withdrawn: true, mutationId: randomUUID() };
  await person.change(stay.id, withdrawal);
  expect(await figures()).toMatchObject({ due: 2, taken: 1, missed: 1 });
  await person.change(stay.id, { withdrawn: false });
  await person.change(stay.id, withdrawal);
  expect(await figures()).toMatchObject({ due: 0 });
  const history = await db().historyEntry.findMany({ where: { subjectId: stay.id } });
  expect(history.map(({ verb }) => verb).sort()).toEqual(["added", "removed", "restored"]);
  await expect(person.change(stay.id, { until: stay.from })).rejects.toThrow(
    "until: Must lie after from",
  );
  await expect((await personOn("2027-07-01", ["08:00"])).suspend(stay)).rejects.toMatchObject({
    code: "idInUse",
  });
});

test("suspended doses use no stock, unless they are recorded as taken", async () => {
  const person = await personOn("2027-07-01", ["08:00"]);
  const { actor, patientId, medicationId } = person;
  const stock = async () =>
    (await world.write(() => getMedication(actor, patientId, medicationId))).stock;
  await world.write(() =>
    recordStockEntry(actor, patientId, medicationId, { kind: "count", quantity: 10 }),
  );
  const { id } = (
    await person.suspend({ from: iso("2027-07-01 00:00"), until: iso("2027-07-06 00:00") })
  ).value;
  expect(await stock()).toEqual({ quantity: 10, runsOutOn: "2027-07-16" });
  await person.answerAt("2027-07-02 08:00", "2027-07-02 08:00", "taken");
  expect(await stock()).toEqual({ quantity: 9, runsOutOn: "2027-07-15" });
  await person.change(id, { until: null });
  expect(await stock()).toEqual({ quantity: 9, runsOutOn: null });
});

test("the rest of the circle is told when alarms go silent, and not of a past stay", async () => {
  const person = await personOn("2027-07-01", ["08:00"]);
  const [daughter, nurse] = [await newCarer(person), await newCarer(person, "nurse")];
  const told = async () =>
    (await db().notification.findMany({ where: { kind: "suspended" } }))
      .map((row) => row.accountId)
      .sort();
  await person.suspend({ from: iso("2027-06-01 00:00"), until: iso("2027-06-03 00:00") });
  expect(await told()).toEqual([]);
  const { id } = (await person.suspend({}, daughter.actor)).value;
  await person.change(id, { until: iso("2027-07-03 00:00") });
  expect(await told()).toEqual([person.id, nurse.id].sort());
  await person.change(id, { withdrawn: true });
  expect(await told()).toEqual([]);
});
