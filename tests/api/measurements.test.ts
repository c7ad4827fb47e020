import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";

const WEIGHT = { type: "weight", value: 154.35, unit: "lb", at: "2025-03-01T23:30:00Z" };

test("a reading is kept as it was entered, once, and found by the patient's own days", async () => {
  const { api, path } = await newAccount();
  const body = { ...WEIGHT, id: randomUUID(), note: "After the walk" };
  const send = (more = {}) => api.post(`${path}/measurements`, { ...body, ...more });
  expect((await send()).status).toBe(201);
  expect(await send({ value: 1 })).toMatchObject({ status: 200, body: { value: 154.35 } });

  const list = async (query) => (await api.get(`${path}/measurements?${query}`)).body.items;
  expect(await list("from=2025-03-02&to=2025-03-02")).toMatchObject([
    { value: 154.35, unit: "lb", note: "After the walk" },
  ]);
  expect([await list("to=2025-03-01"), await list("type=pulse")]).toEqual([[], []]);
  const row = await db().measurement.findUnique({ where: { id: body.id } });
  expect(JSON.stringify(row)).not.toContain("walk");

  const other = await newAccount();
  expect((await other.api.post(`${other.path}/measurements`, body)).status).toBe(409);
});

test("an impossible reading or plan is refused with its cause", async () => {
  const { api, path } = await newAccount();
  const pressure = { type: "bloodPressure", unit: "mmHg", value: 120 };
  for (const [fault, cause] of [
    [{ value: -5 }, "between 0.4 and 1543.2 lb"],
    [{ value: 1e21 }, "between"],
    [{ value: 70.00001 }, "4 decimals"],
    [{ unit: "mmol/L" }, "kg or lb"],
    [{ diastolic: 80 }, "Only a blood pressure"],
    [{ meal: "fasting" }, "Only glucose"],
    [{ at: "2199-01-01T00:00:00Z" }, "future"],
    [pressure, "diastolic: Must be given"],
    [{ ...pressure, diastolic: 120 }, "below the systolic"],
    [{ type: "pain", unit: "score", value: 2.5 }, "whole number"],
  ]) {
    const { status, body } = await api.post(`${path}/measurements`, { ...WEIGHT, ...fault });
    expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  }
  for (const [fault, cause] of [
    [{ low: 80, high: 80 }, "high: Must lie above"],
    [{ high: 9000 }, "high: Must lie between"],
    [{ diastolicHigh: 90 }, "Only a blood pressure"],
    [{ unit: "°C" }, "kg or lb"],
  ]) {
    const plan = { type: "weight", unit: "kg", ...fault };
    const { status, body } = await api.put(`${path}/measurement-plans`, plan);
    expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  }
  expect((await api.get(`${path}/measurements`)).body.items).toEqual([]);
});

test("corrections and plans refuse a stale version, ignore a replay, and leave a history", async () => {
  const { api, path } = await newAccount();
  const url = `${path}/measurements/${(await api.post(`${path}/measurements`, WEIGHT)).body.id}`;
  const correction = { value: 155, baseVersion: 1, mutationId: randomUUID() };
  const plan = { type: "weight", unit: "kg", high: 80, baseVersion: 0, mutationId: randomUUID() };
  const putPlan = (more) => api.put(`${path}/measurement-plans`, { ...plan, ...more });
  for (const _ of [1, 2]) {
    expect((await api.patch(url, correction)).body).toMatchObject({ value: 155, version: 2 });
    expect((await putPlan({})).body).toMatchObject({ high: 80, version: 1 });
  }
  expect((await api.patch(url, { value: 160, baseVersion: 1 })).body.code).toBe("stale");
  expect((await putPlan({ mutationId: randomUUID() })).body.code).toBe("stale");
  expect((await api.patch(url, { unit: "cm" })).status).toBe(422);
  await api.patch(url, { removed: true });
  expect((await api.get(`${path}/measurements`)).body.items).toEqual([]);

  const { items } = (await api.get(`${path}/history`)).body;
  expect(items.map(({ subject, verb }) => `${subject} ${verb}`)).toEqual([
    "measurement removed",
    "measurementPlan changed",
    "measurement changed",
    "measurement added",
  ]);
  expect(items[2].fields).toMatchObject([{ before: { value: 154.35 }, after: { value: 155 } }]);
});
