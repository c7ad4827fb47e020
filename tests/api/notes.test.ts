import { v7 as newId } from "uuid";
import { expect, test } from "vitest";
import { newAccount } from "@/tests/support/accounts";
import { link, newCarer } from "@/tests/support/circle";

async function withNote() {
  const patient = await newAccount();
  const author = await newCarer(patient);
  const notes = `${patient.path}/notes`;
  const note = { id: newId(), text: "Seemed muddled" };
  await author.api.post(notes, note);
  const texts = async () => (await author.api.get(notes)).body.items.map(({ text }) => text);
  return { patient, author, notes, note, url: `${notes}/${note.id}`, texts };
}

test("a note reaches the other carers, and nothing that the patient reads", async () => {
  const { patient, author, notes, note } = await withNote();
  expect((await author.api.post(notes, note)).status).toBe(200);
  const nurse = await newCarer(patient, "nurse");
  const synced = (await nurse.api.get(`${patient.path}/changes`)).body.collections.notes;
  expect(synced.put).toMatchObject([note]);
  for (const part of ["changes", "history", "accesses"]) {
    const { status, body } = await patient.api.get(`${patient.path}/${part}`);
    expect(status).toBe(200);
    expect(JSON.stringify(body), part).not.toMatch(new RegExp(`muddled|${note.id}`));
  }
});

test("its author edits, removes and restores it, and a late edit is refused", async () => {
  const { author, url, texts } = await withNote();
  const change = (text: string | null, baseVersion: number) =>
    author.api.patch(url, { text, baseVersion });
  await change("Better now", 1);
  expect((await change("From another phone", 1)).body.code).toBe("stale");
  expect((await change(" ", 2)).status).toBe(422);
  await change(null, 2);
  expect(await texts()).toEqual([]);
  await change("Better now", 3);
  expect(await texts()).toEqual(["Better now"]);
});

test("a note is not found through another of the carer's records", async () => {
  const { author, note } = await withNote();
  const other = await newAccount();
  await link(other.patientId, author.id);
  expect((await author.api.patch(`${other.path}/notes/${note.id}`, { text: "A" })).status).toBe(
    404,
  );
  expect((await author.api.post(`${other.path}/notes`, note)).status).toBe(409);
});
