import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { newCarer } from "@/tests/support/circle";
import { medicine, withMedicine } from "@/tests/support/medicines";
import { daily, scheduleOf } from "@/tests/support/regimens";

// The server's clock is the real one. 2083 has the calendar of 2027, and lies ahead of it.
async function withStock(rule = daily({ "08:00": 1, "20:00": 1 }), unit = "tablet") {
  const world = await withMedicine({ unit, schedule: scheduleOf("2083-01-04", rule) });
  const { api, url } = world;
  return {
    ...world,
    enter: (entry: object) => api.post(`${url}/stock-entries`, entry),
    quantity: async () => (await api.get(url)).body.stock?.quantity,
  };
}

test("30 reads 28, 30, 28 as a dose is taken, skipped and taken again, and counts once", async () => {
  const { api, path, enter, quantity, doses, record } = await withStock(daily({ "08:00": 2 }));
  await enter({ kind: "count", quantity: 30 });
  const [{ id: doseId }] = await doses("2083-01-05");
  const figures = [];
  let replaces;
  for (const action of ["taken", "skipped", "taken"]) {
    replaces = (await record({ doseId, action, replaces })).body.id;
    figures.push(await quantity());
  }
  expect(figures).toEqual([28, 30, 28]);
  const adherence = await api.get(`${path}/adherence?from=2083-01-05&to=2083-01-05`);
  expect(adherence.body).toMatchObject({ due: 1, taken: 1, skipped: 0 });
});

test.each(["with", "without"])(
  "a count with no time, between doses %s theirs: 20, then 19",
  async (how) => {
    const { enter, quantity, doses, record } = await withStock();
    const [morning, evening] = await doses("2083-02-08");
    const take = ({ id, dueAt }) =>
      record({ doseId: id, action: "taken", at: how === "with" ? dueAt : undefined });
    await enter({ kind: "refill", quantity: 30 });
    await take(morning);
    await enter({ kind: "count", quantity: 20 });
    expect(await quantity()).toBe(20);
    await take(evening);
    expect(await quantity()).toBe(19);
  },
);

test("every answer that holds the medicine says that 80 tablets run out on 4 May", async () => {
  const { api, path, url, made, enter } = await withStock(daily({ "08:00": 2 }, 3));
  expect(made.stock).toBeNull();
  await enter({ kind: "refill", quantity: 80 });
  const answers = [
    (await api.get(url)).body,
    (await api.get(`${path}/medications`)).body.items[0],
    (await api.patch(url, { name: "Renamed" })).body,
    (await api.post(`${path}/medications`, { ...medicine, id: made.id })).body,
    (await api.get(`${path}/changes`)).body.medications[0],
  ];
  for (const { stock } of answers) expect(stock).toEqual({ quantity: 80, runsOutOn: "2083-05-04" });
});

test("a lost inhaler is a count of 0: the new one makes 200, and no dose was taken", async () => {
  const { api, path, url, enter } = await withStock({ kind: "asNeeded", quantity: 2 }, "puff");
  await api.patch(`${url}/stock`, { packSize: 200 });
  await enter({ kind: "refill", quantity: 200, at: "2027-07-01T10:00:00Z" });
  await enter({ kind: "count", quantity: 0, at: "2027-07-05T10:00:00Z" });
  await enter({ kind: "refill", quantity: 200, at: "2027-07-06T10:00:00Z" });
  const { body } = await api.get(`${url}/stock`);
  expect(body).toMatchObject({ quantity: 200, packSize: 200, runsOutOn: null, isOff: false });
  expect((await api.get(`${path}/dose-events`)).body.items).toEqual([]);
});

test("a carer's refill counts once however often it is sent, and undoing it leaves no stock", async () => {
  const { api, url, quantity, patientId } = await withStock();
  const carer = await newCarer({ patientId });
  const send = (entry: object) => carer.api.post(`${url}/stock-entries`, entry);
  const settings = { refillsLeft: 2, mutationId: randomUUID() };
  await api.patch(`${url}/stock`, settings);
  const refill = { id: randomUUID(), kind: "refill", quantity: 28 };
  const answers = await Promise.all([send(refill), send(refill)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 201]);
  expect(await quantity()).toBe(28);
  expect((await api.patch(`${url}/stock`, settings)).body.refillsLeft).toBe(1);

  await send({ kind: "undo", replaces: refill.id });
  expect((await api.get(url)).body.stock).toBeNull();
  expect((await api.get(`${url}/stock`)).body.refillsLeft).toBe(2);
  const { items } = (await api.get(`${url}/stock-entries`)).body;
  expect(items.map(({ kind }) => kind)).toEqual(["refill", "undo"]);
  expect((await api.delete(`${url}?erase=true`)).status).toBe(204);
});

test("a bad entry is refused by its field, and stores nothing", async () => {
  const [{ api, url, enter }, other] = await Promise.all([withStock(), withStock()]);
  const { id } = (await other.enter({ kind: "count", quantity: 1 })).body;
  for (const [field, entry] of [
    ["kind", { kind: "loss", quantity: 1 }],
    ["quantity", { kind: "refill", quantity: 0 }],
    ["quantity", { kind: "count", quantity: -1 }],
    ["quantity", { kind: "count", quantity: "some" }],
    ["quantity", { kind: "count", quantity: 0.00001 }],
    ["quantity", { kind: "count", quantity: 1e7 }],
    ["expiresOn", { kind: "refill", quantity: 1, expiresOn: "2027-02-30" }],
    ["replaces", { kind: "undo", replaces: id }],
  ] as const) {
    const { status, body } = await enter(entry);
    expect([status, body.detail]).toEqual([422, expect.stringContaining(field)]);
  }
  expect((await enter({ id, kind: "count", quantity: 1 })).body.code).toBe("idInUse");
  expect((await api.patch(`${url}/stock`, { warnDays: 0 })).status).toBe(422);
  expect((await api.get(`${url}/stock-entries`)).body.items).toEqual([]);
});

test("an edit of a detail that has changed unseen is refused, with both values", async () => {
  const { api, url } = await withStock();
  const change = (body: object) => api.patch(`${url}/stock`, body);
  await change({ packSize: 28, seen: { packSize: null } });
  const late = await change({ packSize: 30, warnDays: 9, seen: { packSize: null, warnDays: 7 } });
  expect(late.body).toMatchObject({
    status: 409,
    detail: "Changed meanwhile: packSize.",
    clashes: [
      { name: "packSize", mine: 30, current: 28 },
      { name: "warnDays", mine: 9, current: 7 },
    ],
    edits: { packSize: { by: { name: "Test Person" } } },
  });
  expect((await change({ packSize: 28, seen: { packSize: null } })).status).toBe(200);
  expect((await change({ warnDays: 9, seen: { warnDays: 7 } })).body.packSize).toBe(28);
});
