import { expect, test } from "vitest";
import { PIN_ATTEMPTS } from "@/lib/managed/vocabulary";
import { db } from "@/lib/platform/db/db";
import { newCarer } from "@/tests/support/circle";
import { withManager } from "@/tests/support/managed";
import { withMedicine } from "@/tests/support/medicines";
import { newSession } from "@/tests/support/sessions";

const pin = "4071";

async function withPin() {
  const patient = await withManager();
  const { path, carer } = patient;
  await carer.api.put(`${path}/management/pin`, { pin });
  const phone = (await newSession(patient)).api;
  const unlock = (typed = pin) => phone.put(`${path}/management/unlock`, { pin: typed });
  const edit = async (api = phone) => (await api.patch(patient.url, { notes: "New" })).status;
  return { ...patient, phone, unlock, edit };
}

test("managed mode needs a primary carer", async () => {
  const { api, path } = await withMedicine();
  expect((await api.put(`${path}/management`)).body.code).toBe("noPrimary");
});

test("a managed patient confirms doses and sets how the phone rings, and edits nothing else", async () => {
  const { api, path, url, doses, record, carer } = await withManager();
  const [dose] = await doses("2025-03-02");
  const allowed = [
    await record({ doseId: dose.id, action: "taken", at: dose.dueAt }),
    await api.patch(path, { vibrate: false, timeZone: "Europe/Lisbon" }),
    await carer.api.patch(url, { notes: "By a family carer, who now manages" }),
  ];
  expect(allowed.map(({ status }) => status)).toEqual([201, 200, 200]);
  const refused = [
    await api.patch(url, { status: "archived" }),
    await api.patch(url, { tone: "silent" }),
    await api.patch(url, { remindersOn: false }),
    await api.patch(path, { vibrate: true, repeatCount: 0 }),
    await api.delete(`${path}/management`),
    await carer.api.delete(`${url}?erase=true`),
  ];
  expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
});

test("a managed patient sees the circle and withdraws consent: the mode moves on, then ends", async () => {
  const { api, path, url, carer, patientId, unlock, history } = await withPin();
  const second = await newCarer({ patientId }, "nurse", { name: "Nina" });
  expect((await api.get(`${path}/links`)).body.items).toHaveLength(2);
  expect((await api.get(`${path}/accesses`)).status).toBe(200);

  expect((await api.delete(`${path}/links/${carer.linkId}`)).status).toBe(204);
  expect((await carer.api.get(url)).status).toBe(404);
  expect((await unlock()).body.code).toBe("noPin");
  expect((await api.patch(url, { notes: "Mine" })).status).toBe(403);

  await api.delete(`${path}/links/${second.linkId}`);
  expect((await api.patch(url, { notes: "Mine" })).status).toBe(200);
  expect((await history()).filter(({ subject }) => subject === "management")).toMatchObject([
    { verb: "ended", by: null },
    { verb: "handedOver", label: "Nina" },
    { verb: "added", label: "Carl", by: { name: "Pat" } },
  ]);
});

test("the PIN opens one browser in the carer's name, without the carer's own things", async () => {
  const { api, path, id, phone, unlock, edit, history } = await withPin();
  expect(await edit()).toBe(403);
  const opened = (await unlock()).body;
  expect([await edit(), await edit(api), await edit((await newSession({ id })).api)]).toEqual([
    200, 403, 403,
  ]);
  expect((await history())[0]).toMatchObject({
    subject: "medication",
    by: { name: "Carl" },
    withPin: true,
  });
  expect((await phone.get(`${path}/notes`)).status).toBe(403);
  expect((await phone.get(`${path}/changes`)).body.collections.notes).toBeUndefined();
  expect((await phone.put(`${path}/management/pin`, { pin: "5082" })).status).toBe(403);

  const lock = () => phone.delete(`${path}/management/unlock?id=${opened.id}`);
  await lock();
  expect(await edit()).toBe(403);
  await unlock();
  await lock();
  expect(await edit(), "a replayed lock leaves a later unlock alone").toBe(200);
});

test("an unlock runs out", async () => {
  const { patientId, unlock, edit } = await withPin();
  await unlock();
  await db().management.update({
    where: { patientId },
    data: { unlockedUntil: new Date(Date.now() - 1000) },
  });
  expect(await edit()).toBe(403);
});

test("wrong PINs are counted even when sent at once, and block until the carer sets one anew", async () => {
  const { path, carer, unlock, history } = await withPin();
  const answers = await Promise.all(Array.from({ length: PIN_ATTEMPTS + 2 }, () => unlock("9999")));
  const left = answers.flatMap(({ body }) => body.attemptsLeft ?? []);
  expect(left.sort()).toEqual([1, 2, 3, 4]);
  expect((await unlock()).body.code).toBe("pinBlocked");
  expect((await history())[0]).toMatchObject({ subject: "pin", verb: "blocked" });

  const set = (typed: string) => carer.api.put(`${path}/management/pin`, { pin: typed });
  for (const poor of ["1111", "1234", "1212", "123", "12a4", "407140714"]) {
    expect((await set(poor)).status, poor).toBe(422);
  }
  await set("5082");
  expect((await unlock("5082")).status).toBe(200);
});

test("only the primary carer turns it off, and the PIN goes with it", async () => {
  const { api, path, patientId, carer, unlock, edit } = await withPin();
  const guardian = await newCarer({ patientId }, "guardian");
  expect((await guardian.api.delete(`${path}/management`)).status).toBe(403);
  expect((await carer.api.delete(`${path}/management`)).status).toBe(204);
  expect([await edit(), await edit(carer.api)]).toEqual([200, 403]);
  await api.put(`${path}/management`);
  expect((await unlock()).body.code).toBe("noPin");
});
