import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db/db";
import { newAccount, type TestAccount } from "@/tests/support/accounts";
import { newCarer } from "@/tests/support/circle";
import { medicine, withMedicine } from "@/tests/support/medicines";

async function invite(
  inviter: TestAccount,
  path = inviter.path,
  body: object = { role: "family" },
) {
  return (await inviter.api.post(`${path}/link-codes`, body)).body.code as string;
}

const answer = ({ api }: TestAccount, code: string, id?: string) =>
  api.post("/api/v1/links", { code, id });
const linksOf = async ({ api, path }) => (await api.get(`${path}/links`)).body.items;
const recordsOf = async ({ api }) => (await api.get("/api/v1/records")).body.items;

async function withDependant() {
  const guardian = await newAccount();
  const made = await guardian.api.post("/api/v1/dependants", {
    name: "Kit",
    timeZone: "Asia/Tokyo",
  });
  return { guardian, id: made.body.id, path: `/api/v1/patients/${made.body.id}` };
}

describe("an invitation", () => {
  test("opens nothing until it is accepted, and nothing once it is revoked", async () => {
    const patient = await withMedicine();
    const carer = await newAccount({ name: "Ana" });
    const read = async () => (await carer.api.get(`${patient.path}/medications`)).status;
    const code = await invite(patient);
    expect(code).toMatch(/^\d{6}$/);

    const answered = await answer(carer, `${code.slice(0, 3)} ${code.slice(3)}`);
    expect([answered.status, answered.body.patientId]).toEqual([201, null]);
    expect(await read()).toBe(404);
    expect(await linksOf(patient)).toMatchObject([
      { name: "Ana", email: carer.email, state: "pending" },
    ]);

    const link = `${patient.path}/links/${answered.body.id}`;
    expect((await carer.api.post(`${link}/accept`)).status).toBe(404);
    const accepted = (await patient.api.post(`${link}/accept`)).body;
    expect(accepted).toMatchObject({ state: "active", isPrimary: true, acceptedById: patient.id });
    expect((await patient.api.post(`${link}/accept`)).body).toEqual(accepted);
    expect(await read()).toBe(200);
    expect(await recordsOf(carer)).toMatchObject([
      { isOwn: true, rings: true },
      { patientId: patient.patientId, isOwn: false, rings: false },
    ]);

    for (let time = 0; time < 2; time++) expect((await patient.api.delete(link)).status).toBe(204);
    expect(await read()).toBe(404);
    expect(await recordsOf(carer)).toHaveLength(1);
    expect((await patient.api.post(`${link}/accept`)).body.code).toBe("linkEnded");
    expect(await linksOf(patient)).toMatchObject([
      { state: "ended", acceptedAt: accepted.acceptedAt, endedById: patient.id },
    ]);
  });

  test("lets in one of ten who answer at once, and a replay changes nothing", async () => {
    const patient = await newAccount();
    const code = await invite(patient);
    const carers = await Promise.all(Array.from({ length: 10 }, () => newAccount()));
    const answers = await Promise.all(carers.map((carer) => answer(carer, code, randomUUID())));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, ...Array(9).fill(404)]);

    const winner = answers.findIndex(({ status }) => status === 201);
    expect((await answer(carers[winner], code, answers[winner].body.id)).status).toBe(200);
    expect(await linksOf(patient)).toHaveLength(1);
  });

  test("lasts 24 hours, is not stored as it is, and is not spent by its own maker", async () => {
    const patient = await newAccount();
    const code = await invite(patient);
    const where = { patientId: patient.patientId };
    const stored = await db().linkCode.findFirstOrThrow({ where });
    expect(stored.codeHash).not.toContain(code);
    expect((stored.expiresAt.getTime() - Date.now()) / 3_600_000).toBeCloseTo(24, 1);

    expect((await answer(patient, code)).body.code).toBe("ownCode");
    expect((await answer(await newCarer(patient), code)).body.code).toBe("alreadyLinked");
    expect((await db().linkCode.updateMany({ where, data: { expiresAt: new Date() } })).count).toBe(
      1,
    );
    expect((await answer(await newAccount(), code)).body.code).toBe("codeUnknown");
    expect((await answer(patient, "12345")).status).toBe(422);
  });
});

test("a circle has one primary carer, whoever comes and goes", async () => {
  const patient = await newAccount();
  const [first, second, third] = [
    await newCarer(patient),
    await newCarer(patient),
    await newCarer(patient),
  ];
  const primary = async () =>
    (await linksOf(patient)).filter((link) => link.isPrimary).map((link) => link.id);

  const choose = ({ linkId }) =>
    patient.api.patch(`${patient.path}/links/${linkId}`, { isPrimary: true });
  await Promise.all([second, third, first].map(choose));
  await choose(third);
  expect(await primary()).toEqual([third.linkId]);
  expect((await third.api.delete(`${patient.path}/links/${third.linkId}`)).status).toBe(204);
  expect(await primary()).toEqual([first.linkId]);
  await first.api.delete(`/api/v1/links/${first.linkId}`);
  expect(await primary()).toEqual([second.linkId]);
});

test("a guardian's invitations end with their rights", async () => {
  for (const lose of ["DELETE", "PATCH"]) {
    const patient = await newAccount();
    const guardian = await newCarer(patient, "guardian");
    const code = await invite(guardian, patient.path, { role: "guardian" });
    await patient.api.send(lose, `${patient.path}/links/${guardian.linkId}`, { role: "family" });
    expect((await answer(await newAccount(), code)).status, lose).toBe(404);
  }
});

test("the patient sees who looked at what, and not their own use or a stranger's try", async () => {
  const patient = await withMedicine();
  const carer = await newCarer(patient, "family", { name: "Ana" });
  await (await newAccount()).api.get(`${patient.path}/medications`);
  for (let time = 0; time < 2; time++) await carer.api.get(`${patient.path}/medications`);
  await carer.api.post(`${patient.path}/views`, { part: "today" });
  await carer.api.get("/api/v1/records");

  const seen = [];
  for (let cursor = ""; cursor !== null;) {
    const { body } = await patient.api.get(`${patient.path}/accesses?limit=1&cursor=${cursor}`);
    seen.push(...body.items);
    cursor = body.next;
  }
  const each = seen.flatMap(({ name, action, count }) => Array(count).fill(`${name} ${action}`));
  expect(each).toEqual(["Ana view:today", "Ana medications:read", "Ana medications:read"]);
});

describe("a dependant", () => {
  test("is added once, and is never left without a guardian", async () => {
    const { guardian, id, path } = await withDependant();
    const again = { id, name: "Other", timeZone: "UTC" };
    expect(await guardian.api.post("/api/v1/dependants", again)).toMatchObject({
      status: 200,
      body: { name: "Kit" },
    });
    expect((await (await newAccount()).api.post("/api/v1/dependants", again)).status).toBe(409);
    expect((await recordsOf(guardian))[1]).toMatchObject({ patientId: id, rings: true });

    const [own] = await linksOf({ ...guardian, path });
    const refusals = [
      await guardian.api.delete(`/api/v1/links/${own.id}`),
      await guardian.api.patch(`${path}/links/${own.id}`, { role: "family" }),
    ];
    expect(refusals.map(({ body }) => body.code)).toEqual(["lastGuardian", "lastGuardian"]);
    await newCarer({ patientId: id }, "guardian");
    expect((await guardian.api.delete(`/api/v1/links/${own.id}`)).status).toBe(204);
  });

  test("takes the record over whole, and the guardian stays as family", async () => {
    const { guardian, id, path } = await withDependant();
    await guardian.api.post(`${path}/medications`, medicine);
    const code = await invite(guardian, path, { takesOver: true });
    expect((await answer(await withMedicine(), code)).body.code).toBe("recordInUse");

    const grown = await newAccount();
    const asked = (await answer(grown, code)).body;
    expect((await guardian.api.post(`${path}/links/${asked.id}/accept`)).status).toBe(200);
    expect((await grown.api.get("/api/v1/me")).body.patientId).toBe(id);
    expect((await grown.api.get(`${path}/medications`)).body.items).toHaveLength(1);
    expect((await recordsOf(guardian))[1]).toMatchObject({ rings: false });
    expect((await guardian.api.post(`${path}/link-codes`, {})).status).toBe(403);
    expect((await grown.api.post(`${path}/link-codes`, { takesOver: true })).body.code).toBe(
      "notDependant",
    );
  });

  test("can be erased by a guardian, which a person with an account cannot", async () => {
    const { guardian, id, path } = await withDependant();
    await guardian.api.post(`${path}/medications`, medicine);
    const family = await newCarer({ patientId: id });
    expect((await family.api.delete(`/api/v1/dependants/${id}`)).status).toBe(403);
    expect((await guardian.api.delete(`/api/v1/dependants/${id}`)).status).toBe(204);
    expect(await db().medication.count({ where: { patientId: id } })).toBe(0);

    const adult = await newAccount();
    const { api } = await newCarer(adult, "guardian");
    expect((await api.delete(`/api/v1/dependants/${adult.patientId}`)).body.code).toBe(
      "notDependant",
    );
  });
});
