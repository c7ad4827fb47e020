import { v7 as newId } from "uuid";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newCarer } from "@/tests/support/circle";
import { withManager } from "@/tests/support/managed";
import { withMedicine } from "@/tests/support/medicines";

async function withRequests() {
  const patient = await withManager();
  const { api, path, made, carer } = patient;
  const requests = `${path}/requests`;
  return {
    ...patient,
    requests,
    ask: (wish: object, rest: object = {}) =>
      api.post(requests, { wish: { medicationId: made.id, ...wish }, ...rest }),
    decide: ({ body }: { body: { id: string } }, state: string, reply?: string) =>
      carer.api.patch(`${requests}/${body.id}`, { state, reply }),
  };
}

const later = { kind: "changeTime", from: "08:00", to: "09:30" };

async function noticesOf({ id: accountId }: { id: string }) {
  return (await db().notification.findMany({ where: { accountId } })).map(({ kind }) => kind);
}

test("a request goes from new to in review to approved, which moves the time once", async () => {
  const { id, ask, decide, doses, carer, history, api, url } = await withRequests();
  const sent = { id: newId(), message: "I wake later" };
  const asked = await ask(later, sent);
  expect([asked.status, asked.body.state, (await ask(later, sent)).status]).toEqual([
    201,
    "new",
    200,
  ]);
  expect(await noticesOf(carer)).toEqual(["requestMade"]);

  expect((await decide(asked, "inReview")).body.state).toBe("inReview");
  expect((await doses("2090-01-01"))[0].dueAt).toContain("T08:00");
  const answers = await Promise.all([1, 2].map(() => decide(asked, "approved", "Of course")));
  for (const { body } of answers) {
    expect(body).toMatchObject({
      state: "approved",
      reply: "Of course",
      answeredBy: { name: "Carl" },
    });
  }
  expect((await doses("2090-01-01"))[0].dueAt).toContain("T09:30");
  expect((await doses("2025-03-02"))[0].dueAt).toContain("T08:00");
  expect((await api.get(url)).body.version).toBe(2);
  expect(await noticesOf({ id })).toEqual(["requestDecided"]);
  expect((await history())[0]).toMatchObject({
    subject: "medication",
    by: { name: "Carl" },
    why: "I wake later",
  });
  expect((await decide(asked, "rejected")).body.code).toBe("decided");
  const row = await db().careRequest.findUnique({ where: { id: sent.id } });
  expect(JSON.stringify(row)).not.toMatch(/wake|course/);
});

test("rejecting changes nothing, and gives the reply", async () => {
  const { ask, decide, api, url, requests } = await withRequests();
  await decide(await ask(later), "rejected", "Ask the doctor first");
  expect((await api.get(url)).body.version).toBe(1);
  expect((await api.get(requests)).body.items).toMatchObject([
    { state: "rejected", reply: "Ask the doctor first" },
  ]);
});

test("approving empties the stock that ran out, and answers a forgotten dose", async () => {
  const { ask, decide, doses, api, url, carer } = await withRequests();
  await carer.api.post(`${url}/stock-entries`, {
    kind: "refill",
    quantity: 30,
    at: "2025-06-01T00:00:00Z",
  });
  await decide(await ask({ kind: "ranOut" }), "approved");
  expect((await api.get(url)).body.stock.quantity).toBe(0);

  for (const [index, { id: doseId, dueAt }] of (
    await doses("2025-03-02", "2025-03-03")
  ).entries()) {
    await decide(
      await ask({ kind: "forgot", doseId, dueAt, takenAt: index ? dueAt : null }),
      "approved",
    );
  }
  expect(await doses("2025-03-02", "2025-03-03")).toMatchObject([
    { status: "skipped" },
    { status: "taken" },
  ]);
});

test("a side effect alerts the carers at once, and is entered on approval", async () => {
  const { ask, decide, api, path, patientId, requests } = await withRequests();
  const dizzy = { kind: "sideEffect", effect: "Dizzy", severity: "severe" };
  const alerts = () =>
    db().alert.findMany({ where: { patientId, kind: "sideEffect" }, orderBy: { id: "asc" } });
  const asked = await ask(dizzy);
  expect(await alerts()).toMatchObject([{ state: "open", reportId: asked.body.id }]);
  await decide(asked, "approved");
  expect((await api.get(`${path}/side-effects`)).body.items).toMatchObject([
    { id: asked.body.id, effects: [{ name: "Dizzy", severity: "severe" }] },
  ]);
  expect(await alerts()).toHaveLength(1);

  const { id } = (await ask(dizzy)).body;
  await api.delete(`${requests}/${id}`);
  expect((await alerts()).find(({ reportId }) => reportId === id)?.state).toBe("withdrawn");
});

test("a request that the record has overtaken cannot be approved, and stays open", async () => {
  const { ask, decide, doses, record, api, url, carer, requests } = await withRequests();
  const [{ id: doseId, dueAt }] = await doses("2025-03-02");
  const forgot = await ask({ kind: "forgot", doseId, dueAt, takenAt: null });
  const ranOut = await ask({ kind: "ranOut" }, { madeAt: "2025-06-01T00:00:00Z" });
  const [first, second] = [await ask({ ...later, from: "07:00" }), await ask(later)];
  await record({ doseId, action: "taken", at: dueAt });
  await carer.api.post(`${url}/stock-entries`, { kind: "refill", quantity: 30 });
  const reasonFor = async (asked: typeof first) => (await decide(asked, "approved")).body.reason;
  expect([await reasonFor(forgot), await reasonFor(ranOut), await reasonFor(first)]).toEqual([
    "answered",
    "restocked",
    "timeGone",
  ]);
  await carer.api.patch(url, { status: "archived" });
  expect(await reasonFor(second)).toBe("stopped");
  expect((await api.get(requests)).body.items.map(({ state }) => state)).toEqual(
    Array(4).fill("new"),
  );
});

test("a request that cannot be right is refused, with the field's name", async () => {
  const { ask } = await withRequests();
  const other = await withMedicine();
  const [{ id: doseId, dueAt }] = await other.doses("2025-03-02");
  const faults: [object, object, RegExp][] = [
    [{ kind: "other" }, { message: " " }, /^message/],
    [{ kind: "other" }, { message: "a".repeat(501) }, /^message/],
    [{ ...later, to: "08:00" }, {}, /^wish\.to/],
    [{ ...later, to: "25:00" }, {}, /^wish\.to/],
    [{ kind: "forgot", doseId, dueAt, takenAt: null }, {}, /^wish\.doseId/],
  ];
  for (const [wish, rest, detail] of faults) {
    expect((await ask(wish, rest)).body).toMatchObject({
      status: 422,
      detail: expect.stringMatching(detail),
    });
  }
  expect((await ask({ kind: "ranOut", medicationId: other.made.id })).status).toBe(404);
});

test("a family carer suggests a change, and the patient decides", async () => {
  const patient = await withMedicine();
  const { api, path, made, doses } = patient;
  const [family, doctor] = [await newCarer(patient), await newCarer(patient, "doctor")];
  const { body } = await family.api.post(`${path}/requests`, {
    wish: { ...later, medicationId: made.id },
  });
  const url = `${path}/requests/${body.id}`;
  expect(await noticesOf(patient)).toEqual(["requestMade"]);
  expect((await doctor.api.patch(url, { state: "approved" })).status).toBe(403);
  expect((await api.patch(url, { state: "approved" })).status).toBe(200);
  expect((await doses("2090-01-01"))[0].dueAt).toContain("T09:30");
  expect((await family.api.delete(url)).body.code).toBe("decided");
});
