import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newAccount } from "@/tests/support/accounts";
import { medicine, past, withMedicine } from "@/tests/support/medicines";
import { daily, scheduleOf } from "@/tests/support/regimens";

test("a medicine is made once, however often it is sent", async () => {
  const { api, path } = await newAccount();
  const input = { ...medicine, id: randomUUID(), strength: "5 mg", shape: "round" };
  const answers = await Promise.all([1, 2, 3].map(() => api.post(`${path}/medications`, input)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201]);
  await api.post(`${path}/medications`, { ...input, name: "Other" });
  expect((await api.get(`${path}/medications`)).body).toMatchObject({
    items: [{ ...input, stock: null, status: "active" }],
    next: null,
  });
});

test("another patient's id cannot be taken over or read through a replay", async () => {
  const { made } = await withMedicine();
  const { api, path } = await newAccount();
  const answer = await api.post(`${path}/medications`, { ...medicine, name: "Mine", id: made.id });
  expect(answer.status).toBe(409);
  expect(JSON.stringify(answer.body)).not.toContain("Testamol");
});

test("08:00 in Stockholm stays 08:00 when it is saved again", async () => {
  const schedule = scheduleOf("2027-01-11", daily({ "08:00": 1 }));
  const { api, url, doses } = await withMedicine({ schedule }, { zone: "Europe/Stockholm" });
  await api.patch(url, { schedule: (await api.get(url)).body.schedule });
  expect((await api.get(url)).body.schedule).toEqual(schedule);
  expect(await doses("2027-01-11")).toMatchObject([{ dueAt: "2027-01-11T08:00:00+01:00" }]);
});

test("an edit leaves ten taken days alone and doubles nothing", async () => {
  const { api, path, url, doses } = await withMedicine();
  for (const { id, dueAt } of await doses("2025-03-01", "2025-03-10")) {
    await api.post(`${path}/dose-events`, { doseId: id, action: "taken", at: dueAt });
  }
  const before = await doses("2025-03-01", "2025-03-10");
  const schedule = scheduleOf("2025-03-01", daily({ "18:00": 2 }));
  await api.patch(url, { schedule, effectiveFrom: "2025-03-10T12:00:00+01:00" });

  expect(before.map((dose) => dose.status)).toEqual(Array(10).fill("taken"));
  expect(await doses("2025-03-01", "2025-03-10")).toEqual(before);
  expect(await doses("2025-03-11")).toMatchObject([
    { dueAt: "2025-03-11T18:00:00+01:00", quantity: 2 },
  ]);
  expect((await api.get(`${path}/medications`)).body.items).toHaveLength(1);
});

test("a replayed edit changes nothing, and a stale one is refused", async () => {
  const { api, url } = await withMedicine();
  const first = { name: "First", mutationId: randomUUID(), baseVersion: 1 };
  await api.patch(url, first);
  await api.patch(url, { name: "Second", mutationId: randomUUID(), baseVersion: 2 });
  expect(await api.patch(url, first)).toMatchObject({
    status: 200,
    body: { name: "Second", version: 3 },
  });

  const stale = { name: "Third", mutationId: randomUUID(), baseVersion: 1 };
  expect(await api.patch(url, stale)).toMatchObject({ status: 409, body: { code: "stale" } });
  expect((await api.patch(url, { ...stale, baseVersion: 3 })).body.name).toBe("Third");
});

test("archiving ends the doses and keeps the history, and restoring brings them back", async () => {
  const { api, url, doses } = await withMedicine();
  expect((await api.delete(url)).status).toBe(204);
  expect([(await doses("2025-03-01")).length, (await doses("2090-01-01")).length]).toEqual([1, 0]);
  expect((await api.patch(url, { schedule: past })).body.detail).toContain("active");
  await api.patch(url, { status: "active" });
  expect(await doses("2090-01-01")).toHaveLength(1);
});

test("erasing removes everything, and a late replay does not bring it back", async () => {
  const { api, path, url, made, doses } = await withMedicine();
  const [dose] = await doses("2025-03-01");
  const taken = await api.post(`${path}/dose-events`, { doseId: dose.id, action: "taken" });
  await api.post(`${path}/dose-events`, {
    doseId: dose.id,
    action: "undone",
    replaces: taken.body.id,
  });
  for (const _ of [1, 2]) expect((await api.delete(`${url}?erase=true`)).status).toBe(204);
  expect((await api.get(url)).status).toBe(404);
  expect((await api.get(`${path}/dose-events`)).body.items).toEqual([]);
  expect((await api.post(`${path}/medications`, { ...medicine, id: made.id })).status).toBe(409);
});

test("free text reaches Postgres only encrypted", async () => {
  const texts = {
    name: "Zeta1",
    strength: "Zeta2",
    instructions: "Zeta3",
    purpose: "Zeta4",
    notes: "Zeta5",
  };
  const { api, path, url, patientId, doses } = await withMedicine(texts);
  const [dose] = await doses("2025-03-01");
  await api.post(`${path}/dose-events`, { doseId: dose.id, action: "skipped", reason: "Zeta6" });
  const rows = await db().medication.findMany({ where: { patientId }, include: { events: true } });
  expect(rows[0].events).toHaveLength(1);
  expect(JSON.stringify(rows)).not.toMatch(/Zeta\d/);
  expect((await api.get(url)).body).toMatchObject(texts);
});

test.each([
  [{ name: " " }, "name"],
  [{ name: "a\0b" }, "name"],
  [{ schedule: undefined }, "schedule"],
  [{ schedule: { ...past, start: "2025-02-30" } }, "schedule.start"],
  [{ schedule: { ...past, end: "2025-02-01" } }, "schedule.end"],
  [{ schedule: scheduleOf("2025-03-01", daily({ "24:00": 1 })) }, "times.0.at"],
  [{ schedule: scheduleOf("2025-03-01", daily({ "08:00": 0 })) }, "times.0.quantity"],
  [{ schedule: { ...past, phases: [{ rules: [] }, { rules: [] }] } }, "schedule.phases"],
])("%j is refused, naming %s", async (input, field) => {
  const { made } = await withMedicine(input);
  expect(made).toMatchObject({ status: 422, detail: expect.stringContaining(field) });
});

test("a body past the limit is refused", async () => {
  expect((await withMedicine({ notes: "x".repeat(300_000) })).made.status).toBe(413);
});

test("a change of zone moves the future and not the past", async () => {
  const { api, path, doses } = await withMedicine();
  const answer = await api.patch(path, { timeZone: "Asia/Seoul", birthDate: "1948-01-01" });
  expect(answer.body).toMatchObject({ timeZone: "Asia/Seoul", birthDate: "1948-01-01" });
  expect((await api.get(path)).body).toEqual(answer.body);
  expect((await doses("2025-03-01"))[0].dueAt).toBe("2025-03-01T08:00:00+01:00");
  expect((await doses("2090-03-01"))[0].dueAt).toBe("2090-03-01T08:00:00+09:00");
  expect((await api.patch(path, { timeZone: "+02:00" })).status).toBe(422);
});

test("a medicine that is added after a change of zone is timed in the new one", async () => {
  const { api, path } = await newAccount({ zone: "UTC" });
  await api.patch(path, { timeZone: "Asia/Tokyo" });
  await api.post(`${path}/medications`, medicine);
  const { body } = await api.get(`${path}/doses?from=2025-03-01&to=2025-03-01`);
  expect(body.items).toMatchObject([{ dueAt: "2025-03-01T08:00:00+09:00" }]);
});

test("a medicine keeps the moment at which it was entered offline, but no future one", async () => {
  const createdAt = "2025-03-01T06:50:00.000Z";
  expect((await withMedicine({ createdAt })).made.createdAt).toBe(createdAt);
  const { made } = await withMedicine({ createdAt: "2090-01-01T00:00:00Z" });
  expect(Date.parse(made.createdAt)).toBeLessThanOrEqual(Date.now());
});

test("the unit can change only until a dose is taken", async () => {
  const { api, url, doses, record } = await withMedicine();
  expect((await api.patch(url, { unit: "capsule" })).status).toBe(200);
  await record({ doseId: (await doses("2025-03-01"))[0].id, action: "taken" });
  expect((await api.patch(url, { unit: "capsule" })).status).toBe(200);
  expect((await api.patch(url, { unit: "ml" })).body).toMatchObject({
    status: 409,
    code: "unitInUse",
  });
});
