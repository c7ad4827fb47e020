import { describe, expect, test } from "vitest";
import { requireEmptyRecord } from "@/lib/circle/server/hand-over";
import { listAlerts } from "@/lib/escalation/server/answer";
import { newPlanSchema } from "@/lib/measurements/schema";
import { setPlan } from "@/lib/measurements/server/plans";
import { addMeasurement, changeMeasurement } from "@/lib/measurements/server/record";
import { transaction } from "@/lib/platform/db/db";
import { toIso } from "@/lib/platform/time/zone";
import { suspendAlarms } from "@/lib/suspensions/service";
import { link } from "@/tests/support/circle";
import { at, useWorld } from "./world";

const world = useWorld();
const DAY = "2027-05-05";
const GLUCOSE = { type: "glucose", unit: "mg/dL" } as const;

const pushes = ({ device }) => device.received().map((one) => one.message.notification);
const timesRung = (person) => pushes(person).map(({ body }) => /\d\d:\d\d/.exec(body)?.[0]);

async function passAt(...times: string[]) {
  for (const time of times) {
    world.jumpTo(time.includes(" ") ? time : `${DAY} ${time}`);
    await world.pass();
  }
}

async function measurer(first: object) {
  world.jumpTo(`${DAY} 06:00`);
  const ana = await world.newPerson({ name: "Ana" });
  const { actor, patientId } = ana;
  const plan = (more) =>
    world.write(() => setPlan(actor, patientId, newPlanSchema.parse({ ...GLUCOSE, ...more })));
  const add = async (value, more = {}) =>
    (await world.write(() => addMeasurement(actor, patientId, { ...GLUCOSE, value, ...more })))
      .value;
  const change = (id, to) => world.write(() => changeMeasurement(actor, patientId, id, to));
  await plan(first);
  return { ...ana, plan, addReading: add, change };
}

describe("a reminder to measure", () => {
  test("rings once for all that is due, on its weekdays, and names nothing", async () => {
    const ana = await measurer({ times: ["08:00"], weekdays: ["wed", "fri"] });
    await ana.plan({ type: "weight", unit: "kg", times: ["08:00"], weekdays: ["wed"] });
    await passAt("07:59");
    expect(pushes(ana)).toEqual([]);
    await passAt("08:00", "08:01", "2027-05-06 08:00", "2027-05-07 08:00");
    expect(timesRung(ana)).toEqual(["08:00", "08:00"]);
    expect(JSON.stringify(pushes(ana))).not.toMatch(/glucose|weight/i);
  });

  test("is spared by a reading, a suspension or turning it off", async () => {
    const times = ["08:00", "12:00", "16:00", "20:00"];
    const ana = await measurer({ times });
    const stay = { from: toIso(at(`${DAY} 11:00`)), until: toIso(at(`${DAY} 13:00`)) };
    await world.write(() => suspendAlarms(ana.actor, ana.patientId, stay));
    world.jumpTo(`${DAY} 07:30`);
    await ana.addReading(100);
    await passAt("08:00", "12:00", "16:00");
    await ana.plan({ times, isOn: false });
    await passAt("20:00");
    expect(timesRung(ana)).toEqual(["16:00"]);
  });

  test("after downtime rings only the latest time, and none that is long past", async () => {
    const ana = await measurer({ times: ["07:00", "08:00", "12:00"] });
    await passAt("08:30", "14:00");
    expect(timesRung(ana)).toEqual(["08:00"]);
  });

  test("follows the patient to another zone", async () => {
    const ana = await measurer({ times: ["09:00"] });
    await ana.set({ timeZone: "Europe/Athens" });
    await passAt("08:00");
    expect(timesRung(ana)).toEqual(["09:00"]);
    await passAt("09:00");
    expect(pushes(ana)).toHaveLength(1);
  });
});

describe("a reading outside its range", () => {
  async function family(plan = {}) {
    const ana = await measurer({ low: 70, high: 180, ...plan });
    const [bea, caio] = [await world.newPerson(), await world.newPerson()];
    for (const carer of [bea, caio]) await link(ana.patientId, carer.id);
    const states = async () =>
      (await listAlerts(bea.actor, ana.patientId, { limit: 9 })).items.map(({ state }) => state);
    return { ana, bea, caio, states };
  }

  test("alerts the primary carer and then the others, with no value in the push", async () => {
    const { ana, bea, caio } = await family();
    const { id } = await ana.addReading(3.2, { unit: "mmol/L" });
    await ana.addReading(3.2, { unit: "mmol/L", id });
    await passAt("06:00");
    expect(pushes(bea)).toMatchObject([
      { title: "Please check on Ana", body: "A reading is outside its target range." },
    ]);
    expect(pushes(caio)).toEqual([]);
    await passAt("06:10");
    expect(pushes(caio)).toHaveLength(1);
  });

  test("is withdrawn by a correction or a removal, and raised by one too", async () => {
    const { ana, states } = await family();
    const { id } = await ana.addReading(310);
    await ana.change(id, { value: 300 });
    expect(await states()).toEqual(["open"]);
    await ana.change(id, { value: 130 });
    expect(await states()).toEqual(["withdrawn"]);
    await ana.change(id, { value: 50 });
    expect((await states()).sort()).toEqual(["open", "withdrawn"]);
    await ana.change(id, { removed: true });
    expect(await states()).toEqual(["withdrawn", "withdrawn"]);
  });

  test("alerts nobody if it is old, or the plan says not to", async () => {
    const { ana, states } = await family();
    await ana.addReading(180);
    await ana.addReading(300, { at: toIso(at("2027-05-04 05:00")) });
    for (const off of [{ alertsCarers: false }, { isOn: false }]) {
      await ana.plan({ high: 180, ...off });
      await ana.addReading(300);
    }
    expect(await states()).toEqual([]);
  });
});

test("a record with a reading does not give way to one that is handed over", async () => {
  const ana = await measurer({});
  const giveWay = () => transaction((tx) => requireEmptyRecord(tx, ana.id));
  await ana.addReading(100);
  await expect(giveWay()).rejects.toMatchObject({ code: "recordInUse" });
});
