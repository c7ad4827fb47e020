import { v7 as newId } from "uuid";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newCarer } from "@/tests/support/circle";
import { withMedicine } from "@/tests/support/medicines";

const nausea = { name: "Náusea", severity: "mild" };
const rash = { name: "Rash", severity: "severe" };

async function withReports(options = {}) {
  const patient = await withMedicine({}, options);
  const { api, path, made } = patient;
  const reports = `${path}/side-effects`;
  return {
    ...patient,
    reports,
    report: (body: object = {}) =>
      api.post(reports, { medicationId: made.id, effects: [nausea], ...body }),
    listed: async (query = "") => (await api.get(`${reports}?${query}`)).body.items,
  };
}

test("a report is stored once and sealed, and falls on the patient's own day", async () => {
  const { report, listed } = await withReports({ zone: "America/Sao_Paulo" });
  const body = { id: newId(), at: "2025-04-01T02:30:00Z", effects: [nausea, rash], note: "Itchy" };
  expect([(await report(body)).status, (await report(body)).status]).toEqual([201, 200]);
  expect(await listed("from=2025-03-31&to=2025-03-31")).toMatchObject([
    { id: body.id, effects: [nausea, rash], note: "Itchy" },
  ]);
  expect(await listed("from=2025-04-01")).toEqual([]);
  const where = { id: body.id };
  const row = await db().effectReport.findUnique({ where, include: { effects: true } });
  expect(JSON.stringify(row)).not.toMatch(/Itchy|Náusea/);
});

test("a report that cannot be right is refused, with the field's name", async () => {
  const { report, listed } = await withReports();
  const faults: [object, RegExp][] = [
    [{ effects: [] }, /^effects/],
    [{ effects: [nausea, { ...rash, name: " NAUSEA" }] }, /twice/],
    [{ effects: [{ name: " ", severity: "mild" }] }, /name/],
    [{ effects: [{ name: "Rash", severity: "awful" }] }, /severity/],
    [{ at: "2190-01-01T00:00:00Z" }, /^at: Lies in the future/],
    [{ note: "x".repeat(1001) }, /^note/],
    [{ medicationId: (await withMedicine()).made.id }, /no such medicine/],
  ];
  for (const [body, detail] of faults) expect((await report(body)).body.detail).toMatch(detail);
  expect(await listed()).toEqual([]);
});

test("a correction holds once, is refused on an outdated version, and is in the history", async () => {
  const { api, reports, report, listed } = await withReports();
  const { id } = (await report({ note: "Before" })).body;
  const change = (body: object) => api.patch(`${reports}/${id}`, body);
  const effects = [{ ...nausea, severity: "moderate" }];
  const correction = { mutationId: newId(), baseVersion: 1, effects, note: null };
  const removal = { mutationId: newId(), removed: true };

  expect([(await change(correction)).status, (await change(correction)).status]).toEqual([
    200, 200,
  ]);
  expect((await change({ baseVersion: 1, note: "Other" })).body.code).toBe("staleReport");
  await change(removal);
  expect(await listed()).toEqual([]);
  expect((await change({ baseVersion: 2, note: "Other" })).body.code).toBe("staleReport");
  await change({ removed: false });
  await change(removal);
  expect(await listed()).toMatchObject([{ effects, note: null, version: 2 }]);

  const history = await db().historyEntry.findMany({ where: { subjectId: id } });
  const verbs = ["added", "changed", "changed", "removed", "restored"];
  expect(history.map(({ verb }) => verb).sort()).toEqual(verbs);
});

test("two devices' edits of a checklist merge, and it has a limit", async () => {
  const { api, url } = await withMedicine();
  const edit = async (body: object) => (await api.patch(`${url}/checklist`, body)).body;
  const first = { mutationId: newId(), add: ["Náusea", "Rash"] };
  await edit(first);
  await edit({ add: ["nausea", "Cough"], remove: ["rash"] });
  expect((await edit(first)).names).toEqual(["Náusea", "Cough"]);
  const many = Array.from({ length: 99 }, (_, number) => `Effect ${number}`);
  expect((await edit({ add: many })).code).toBe("tooManyEffects");
  expect((await api.get(`${url}/checklist`)).body.names).toEqual(["Náusea", "Cough"]);
});

test("erasing a medicine erases its reports, but not one that names no medicine", async () => {
  const { api, url, report, listed } = await withReports();
  await report();
  await report({ medicationId: null, effects: [rash] });
  await api.delete(`${url}?erase=true`);
  expect(await listed()).toMatchObject([{ medicationId: null, effects: [rash] }]);
});

test("a report alerts the carer once, removing it withdraws that, and undo raises it anew", async () => {
  const patient = await withReports();
  const { api, path, reports, report } = patient;
  const carer = await newCarer(patient);
  const alerts = async () => (await carer.api.get(`${path}/alerts`)).body.items;
  const id = newId();
  for (const _ of [1, 2]) await report({ id });
  expect(await alerts()).toMatchObject([
    { kind: "sideEffect", state: "open", reportId: id, toldIds: [carer.id] },
  ]);

  await api.patch(`${reports}/${id}`, { removed: true });
  expect(await alerts()).toMatchObject([{ state: "withdrawn" }]);
  await api.patch(`${reports}/${id}`, { removed: false });
  expect(await alerts()).toMatchObject([{ state: "open" }, { state: "withdrawn" }]);

  // The only carer needs no alert about their own report.
  expect((await carer.api.post(reports, { effects: [rash] })).status).toBe(201);
  expect(await alerts()).toHaveLength(2);
});
