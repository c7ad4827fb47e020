import { v7 as newId } from "uuid";
import { expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newCarer } from "@/tests/support/circle";
import { withMedicine } from "@/tests/support/medicines";

async function withDoctor() {
  const patient = await withMedicine({ strength: "5 mg" }, { name: "Pat" });
  const doctor = await newCarer(patient, "doctor", { name: "Dora" });
  const page = async (query = "") =>
    (await patient.api.get(`${patient.path}/history?${query}`)).body;
  return { ...patient, doctor, page };
}

test("the history says who changed what, from what and why, once and sealed", async () => {
  const { doctor, url, page, patientId } = await withDoctor();
  const change = { strength: "10 mg", name: "Testamol", why: "Still dizzy", mutationId: newId() };
  await doctor.api.patch(url, change);
  await doctor.api.patch(url, change);
  expect((await page()).items).toMatchObject([
    {
      verb: "changed",
      by: { name: "Dora" },
      why: "Still dizzy",
      fields: [{ name: "strength", before: "5 mg", after: "10 mg" }],
    },
    { verb: "added", by: { name: "Pat" } },
  ]);
  const rows = await db().historyEntry.findMany({
    where: { patientId },
    select: { sealedWhy: true, fields: { omit: { entryId: true } } },
  });
  expect(JSON.stringify(rows)).not.toMatch(/Still dizzy| mg|Testamol/);
});

test("it is paged and filtered, and an erased medicine takes its entries along", async () => {
  const { api, path, url, made, doses, record, page } = await withDoctor();
  const [dose] = await doses("2025-03-02");
  await record({ doseId: dose.id, action: "taken", at: dose.dueAt });
  await api.patch(path, { wakeAt: "05:10" });
  const subjects = async (query = "") => (await page(query)).items.map(({ subject }) => subject);
  expect(await subjects(`limit=2&cursor=${(await page("limit=1")).next}`)).toEqual([
    "dose",
    "medication",
  ]);
  expect(await subjects("doses=false")).toEqual(["settings", "medication"]);
  expect(await subjects(`medicationId=${made.id}`)).toEqual(["dose", "medication"]);
  expect((await page("cursor=x")).status).toBe(422);

  await api.delete(`${url}?erase=true`);
  expect((await page()).items).toMatchObject([
    { verb: "erased", fields: [] },
    { subject: "settings" },
  ]);
});

test("a late edit is refused with who came first, and only where settings really clash", async () => {
  const { api, path, url, doctor } = await withDoctor();
  const { wakeAt, bedAt } = (await api.get(path)).body;
  await doctor.api.patch(url, { strength: "10 mg" });
  await doctor.api.patch(path, { wakeAt: "05:10" });
  const byDora = { by: { name: "Dora" } };
  expect((await api.patch(url, { strength: "2 mg", baseVersion: 1 })).body).toMatchObject({
    code: "stale",
    edits: { strength: byDora },
  });
  expect((await api.patch(path, { wakeAt: "09:10", seen: { wakeAt } })).body).toMatchObject({
    code: "stale",
    edits: { wakeAt: byDora },
  });
  expect(
    (await api.patch(path, { wakeAt: "05:10", bedAt: "23:10", seen: { wakeAt, bedAt } })).status,
  ).toBe(200);
});
