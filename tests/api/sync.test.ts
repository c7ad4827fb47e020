import "fake-indexeddb/auto";
import { randomUUID } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/lib/platform/db/db";
import { rememberAccount } from "@/lib/offline/account";
import { answerDose } from "@/lib/offline/answers";
import { addMedicationWrite, changeMedicationWrite } from "@/lib/offline/compose";
import { recordDatabase } from "@/lib/offline/databases";
import { dosesIn } from "@/lib/offline/days";
import { enqueue } from "@/lib/offline/outbox";
import { readRecord } from "@/lib/offline/read";
import { discardRefused, retryRefused } from "@/lib/offline/refusals";
import { sync } from "@/lib/offline/sync";
import { serverUrl } from "@/tests/support/client";
import { medicine, withMedicine } from "@/tests/support/medicines";
import { daily, scheduleOf } from "@/tests/support/regimens";

// The phone's own sync code against the real server. The browser tests cover real IndexedDB.

const MARCH = { from: "2025-03-01", to: "2025-03-05" };
const twoTablets = scheduleOf("2025-03-01", daily({ "08:00": 2 }));
const realFetch = fetch;

afterEach(() => vi.unstubAllGlobals());

async function newPhone() {
  const account = await withMedicine();
  const { id, patientId, token, api } = account;
  const network = { fault: (_send, _url) => null };
  vi.stubGlobal("fetch", (url, init) => {
    if (!url.startsWith("/")) return realFetch(url, init);
    const headers = { ...init.headers, authorization: `Bearer ${token}` };
    const send = () => realFetch(serverUrl() + url, { ...init, headers });
    return network.fault(send, url) ?? send();
  });
  await rememberAccount((await api.get("/api/v1/me")).body);
  await sync(id);

  const view = () => readRecord(id, patientId, MARCH);
  const shown = async () => (await view()).medications.get(account.made.id);
  return {
    ...account,
    network,
    view,
    shown,
    sync: () => sync(id),
    edit: async (change) => enqueue(id, [changeMedicationWrite(await shown(), change)]),
    async take(index) {
      const dose = dosesIn(await view(), MARCH)[index];
      await enqueue(id, answerDose(patientId, dose, { action: "taken" }).writes);
    },
    states: async () => (await view()).outbox.map((entry) => entry.state),
    events: async () => (await api.get(`${account.path}/dose-events`)).body.items,
  };
}

test("what the phone shows before sending is what the server stores", async () => {
  const phone = await newPhone();
  await phone.edit({ name: "Renamed", status: "archived" });
  await phone.edit({ status: "active", schedule: { ...medicine.schedule, totalDoses: 900 } });
  const before = await phone.shown();
  expect(await phone.sync()).toBe("ok");
  expect((await phone.api.get(phone.url)).body).toEqual(before);
  expect(await phone.states()).toEqual([]);
});

test("writes whose answers are lost arrive once", async () => {
  const phone = await newPhone();
  await phone.take(0);
  await phone.edit({ name: "Renamed" });
  const seen = new Set();
  phone.network.fault = (send, url) => {
    if (/\/(records|changes)/.test(url) || seen.has(url)) return null;
    seen.add(url);
    return send().then(() => Promise.reject(new Error("lost")));
  };
  const outcomes = [await phone.sync(), await phone.sync(), await phone.sync()];
  expect(outcomes).toEqual(["offline", "offline", "ok"]);
  expect(await phone.events()).toHaveLength(1);
  expect(await phone.shown()).toMatchObject({ name: "Renamed", version: 2 });
});

test.each([
  [401, "signedOut"],
  [502, "failed"],
  [404, "failed"],
])("a %i from outside Careloop leaves the outbox waiting", async (status, outcome) => {
  const phone = await newPhone();
  await phone.take(0);
  phone.network.fault = async () => new Response("<html>", { status });
  expect(await phone.sync()).toBe(outcome);
  expect(await phone.states()).toEqual(["waiting"]);
  phone.network.fault = () => null;
  await phone.sync();
  expect(await phone.events()).toHaveLength(1);
});

test("a refused edit holds up later edits of that medicine, and nothing else", async () => {
  const phone = await newPhone();
  await phone.edit({ name: "Mine" });
  await phone.edit({ notes: "Also mine" });
  await phone.take(0);
  await enqueue(phone.id, [addMedicationWrite(phone.patientId, medicine)]);
  await phone.api.patch(phone.url, { name: "Theirs", purpose: "Kept" });
  await phone.sync();
  expect(await phone.states()).toEqual(["refused", "waiting"]);
  expect(await phone.shown()).toMatchObject({ name: "Theirs", notes: null });
  expect(await phone.events()).toHaveLength(1);

  await retryRefused(phone.id, (await phone.view()).outbox[0]);
  await phone.sync();
  expect((await phone.api.get(phone.url)).body).toMatchObject({
    name: "Mine",
    notes: "Also mine",
    purpose: "Kept",
  });
});

test.each([
  ["a new amount and their notes", { schedule: twoTablets }, { notes: "Theirs" }, []],
  ["a stop and their new amount", { status: "archived" }, { schedule: twoTablets }, []],
  ["a new amount and their strength", { schedule: twoTablets }, { strength: "9 mg" }, ["refused"]],
])("%s", async (_, mine, theirs, left) => {
  const phone = await newPhone();
  await phone.edit(mine);
  await phone.api.patch(phone.url, theirs);
  await phone.sync();
  expect(await phone.states()).toEqual(left);
  expect(await phone.shown()).toMatchObject({ ...theirs, ...(left.length === 0 && mine) });
});

test("a stop that is made after a refused edit holds", async () => {
  const phone = await newPhone();
  await phone.edit({ name: "Mine" });
  await phone.api.patch(phone.url, { name: "Theirs" });
  await phone.sync();
  await phone.edit({ status: "archived" });
  expect((await phone.shown()).status).toBe("archived");
  await phone.sync();
  expect((await phone.api.get(phone.url)).body.status).toBe("archived");
});

test("discarding a refused edit does not let the next one overwrite unseen", async () => {
  const phone = await newPhone();
  await phone.edit({ notes: "First" });
  await phone.edit({ name: "Second" });
  await phone.api.patch(phone.url, { name: "Theirs", notes: "Theirs" });
  await phone.sync();
  await discardRefused(phone.id, (await phone.view()).outbox[0]);
  await phone.sync();
  expect(await phone.states()).toEqual(["refused"]);
  expect((await phone.shown()).name).toBe("Theirs");
});

test("an edit that cannot hold leaves the record readable", async () => {
  const phone = await newPhone();
  await phone.edit({ status: "archived", schedule: medicine.schedule });
  expect((await phone.shown()).status).toBe("active");
  await phone.sync();
  expect(await phone.states()).toEqual(["refused"]);
});

test("after a restore the phone starts anew and replays its recent writes", async () => {
  const phone = await newPhone();
  await phone.take(0);
  await phone.take(1);
  await phone.sync();
  const [kept, lost] = await phone.events();
  await db().doseEvent.delete({ where: { id: lost.id } });
  await recordDatabase(phone.id).patients.update(phone.patientId, { cursor: `${randomUUID()}:3` });
  await phone.take(2);
  await phone.sync();
  const ids = (await phone.events()).map((event) => event.id);
  expect(ids).toEqual([kept.id, lost.id, expect.any(String)]);
  expect(await phone.states()).toEqual([]);
});

test("a medicine that is erased elsewhere leaves the phone", async () => {
  const phone = await newPhone();
  await phone.take(0);
  await phone.sync();
  await phone.api.delete(`${phone.url}?erase=true`);
  await phone.sync();
  expect(await phone.shown()).toBeUndefined();
  expect(await recordDatabase(phone.id).doseEvents.count()).toBe(0);
});

test("a cursor that is read in small pages during writes misses nothing", async () => {
  const { api, path, doses, record } = await withMedicine();
  const all = await doses("2025-03-01", "2025-03-20");
  let isWriting = true;
  const writing = Promise.all(all.map(({ id }) => record({ doseId: id, action: "taken" }))).finally(
    () => (isWriting = false),
  );
  const seen = [];
  for (let cursor = "", isDone = false; !isDone;) {
    const wasWriting = isWriting;
    const { body } = await api.get(`${path}/changes?limit=3&cursor=${cursor}`);
    seen.push(...body.doseEvents.map((event) => event.doseId));
    [cursor, isDone] = [body.cursor, !wasWriting && !body.more];
  }
  await writing;
  expect(seen.sort()).toEqual(all.map((dose) => dose.id).sort());
});
