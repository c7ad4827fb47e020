import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { withMedicine } from "@/tests/support/medicines";
import { daily, scheduleOf } from "@/tests/support/regimens";
import { sharedFile } from "@/tests/support/shared";

const casesFile = sharedFile("cases/doses.json");

describe.skipIf(!casesFile)("the worked cases, through the server", () => {
  test.each(casesFile ? JSON.parse(readFileSync(casesFile, "utf8")) : [{}])(
    "$name",
    async (each) => {
      const { doses } = await withMedicine({ schedule: each.schedule }, { zone: each.zone });
      expect(await doses(each.from, each.to)).toMatchObject(each.doses);
    },
  );
});

test("two devices confirming one dose make one dose", async () => {
  const { api, path, doses, record } = await withMedicine();
  const [{ id: doseId, dueAt: at }] = await doses("2025-03-02");
  const events = [1, 2].map(() => ({ id: randomUUID(), doseId, action: "taken", at }));
  const answers = await Promise.all([...events, ...events].map(record));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 201, 201]);
  const adherence = await api.get(`${path}/adherence?from=2025-03-02&to=2025-03-02`);
  expect(adherence.body).toEqual({ due: 1, taken: 1, skipped: 0, missed: 0 });
});

test("a dose that is recalled weeks later changes its own day only", async () => {
  const { api, path, doses, record } = await withMedicine();
  const [dose] = await doses("2025-03-08");
  await record({
    doseId: dose.id,
    action: "taken",
    at: "2025-03-08T22:15:00+01:00",
    quantity: 0.5,
  });
  expect(await doses("2025-03-08")).toMatchObject([
    { status: "taken", takenAt: "2025-03-08T22:15:00+01:00", takenQuantity: 0.5 },
  ]);
  const later = await api.get(`${path}/adherence?from=2025-03-09&to=2025-03-26`);
  expect(later.body).toEqual({ due: 18, taken: 0, skipped: 0, missed: 18 });
});

test("taken, corrected to skipped, and cleared", async () => {
  const { doses, record } = await withMedicine();
  const status = async () => (await doses("2025-03-01"))[0].status;
  const [{ id: doseId }, other] = await doses("2025-03-01", "2025-03-02");
  const { body: taken } = await record({ doseId, action: "taken" });
  await record({ doseId, action: "skipped" });
  expect(await status()).toBe("taken");
  expect((await record({ doseId: other.id, action: "undone", replaces: taken.id })).status).toBe(
    422,
  );
  await record({ doseId, action: "skipped", replaces: taken.id });
  expect(await status()).toBe("skipped");
  await record({ doseId, action: "undone" });
  expect(await status()).toBe("missed");
});

test("a fourth snooze is refused", async () => {
  const { doses, record } = await withMedicine();
  const [{ id: doseId }] = await doses("2025-03-01");
  const statuses = [];
  for (const minute of ["01", "12", "23", "34"]) {
    statuses.push(
      (await record({ doseId, action: "snoozed", at: `2025-03-01T08:${minute}:00+01:00` })).status,
    );
  }
  expect(statuses).toEqual([201, 201, 201, 409]);
});

test("a dose taken offline against an old schedule is stored and flagged", async () => {
  const { api, url, doses, record } = await withMedicine();
  const [old] = await doses("2025-03-20");
  await api.patch(url, {
    schedule: scheduleOf("2025-03-01", daily({ "18:00": 1 })),
    effectiveFrom: "2025-03-15",
  });
  expect(await record({ doseId: old.id, action: "taken", at: old.dueAt })).toMatchObject({
    status: 201,
    body: { offSchedule: true },
  });
  expect(await doses("2025-03-20")).toMatchObject([
    { id: old.id, status: "taken", offSchedule: true },
    { status: "missed" },
  ]);
});

test("a late afterLast dose moves the next one, months into the chain too", async () => {
  const rule = { kind: "afterLast", hours: 24, first: "07:00", quantity: 1 } as const;
  const { doses, record } = await withMedicine({ schedule: scheduleOf("2025-05-01", rule) });
  await record({
    doseId: (await doses("2025-05-01"))[0].id,
    action: "taken",
    at: "2025-05-01T09:30:00+02:00",
  });
  const [later] = await doses("2025-08-01");
  expect(later.dueAt).toBe("2025-08-01T09:30:00+02:00");
  expect((await record({ doseId: later.id, action: "skipped" })).body.offSchedule).toBe(false);
});

test.each([
  "nonsense",
  "_20250301T0900",
  "_99999999T0800",
  "_20250301T0800-8h-9999999",
  "_20250301T0800-.h-1",
])("the dose id %s is unknown", async (tail) => {
  const { made, record } = await withMedicine();
  expect((await record({ doseId: made.id + tail, action: "taken" })).status).toBe(404);
});

describe("as needed", () => {
  const rule = { kind: "asNeeded", quantity: 1, minHours: 6, maxQuantityPer24h: 3 } as const;
  async function asNeeded() {
    const { made, record } = await withMedicine({ schedule: scheduleOf("2025-03-01", rule) });
    const take = (time, more = {}) =>
      record({
        medicationId: made.id,
        action: "taken",
        at: `2025-03-05T${time}:00+01:00`,
        ...more,
      });
    return take;
  }

  test("past the gap it says when the next is allowed, and stores it if taken anyway", async () => {
    const take = await asNeeded();
    expect((await take("08:00", { overLimit: true })).body.overLimit).toBe(false);
    expect(await take("09:00")).toMatchObject({
      status: 409,
      body: { nextAllowedAt: "2025-03-05T14:00:00+01:00" },
    });
    expect(await take("09:00", { overLimit: true })).toMatchObject({
      status: 201,
      body: { overLimit: true },
    });
  });

  test("the daily maximum counts amounts, and an undone dose no longer counts", async () => {
    const take = await asNeeded();
    const first = await take("01:00", { quantity: 2 });
    expect((await take("08:00", { quantity: 2 })).body.limit).toBe("dailyMaximum");
    await take("08:00", { action: "undone", replaces: first.body.id });
    expect((await take("08:00", { quantity: 2 })).status).toBe(201);
  });

  test("of two at once, one passes", async () => {
    const take = await asNeeded();
    const answers = await Promise.all([take("08:00"), take("08:00")]);
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
  });
});

test("doses come in pages that leave nothing out", async () => {
  const { api, path, doses } = await withMedicine();
  const ids = [];
  for (let cursor = ""; cursor !== null;) {
    const { body } = await api.get(
      `${path}/doses?from=2025-03-01&to=2025-03-10&limit=3&cursor=${cursor}`,
    );
    ids.push(...body.items.map((dose) => dose.id));
    cursor = body.next;
  }
  expect(ids).toEqual((await doses("2025-03-01", "2025-03-10")).map((dose) => dose.id));
  expect(ids).toHaveLength(10);
});

test.each([
  "from=2025-03-02&to=2025-03-01",
  "from=1900-01-01&to=2199-01-01",
  "from=2025-03-01",
  "from=2025-03-01&to=2025-03-01&cursor=x",
])("?%s is refused", async (query) => {
  const { api, path } = await withMedicine();
  expect((await api.get(`${path}/doses?${query}`)).status).toBe(422);
});
