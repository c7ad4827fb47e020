import "fake-indexeddb/auto";
import Dexie from "dexie";
import { expect, test } from "vitest";
import { recordDatabase } from "./databases";

test("a record stored at version 1 opens whole, and is fetched anew for the lists that it lacks", async () => {
  const old = new Dexie("careloop-record-a");
  old.version(1).stores({
    patients: "id",
    medications: "id, patientId",
    doseEvents: "id, medicationId, [patientId+moment]",
    drafts: "key",
  });
  const rows = {
    medications: { id: "m", patientId: "p", name: "Alphamol" },
    doseEvents: { id: "e", medicationId: "m", patientId: "p", moment: 5 },
    drafts: { key: "medicine-form:new", value: { name: "Half typed" } },
  };
  await old.table("patients").add({ id: "p", name: "Pat", cursor: "epoch:7", whole: true });
  for (const [table, row] of Object.entries(rows)) await old.table(table).add(row);
  old.close();

  const opened = recordDatabase("a");
  expect(await opened.patients.toArray()).toEqual([
    { id: "p", name: "Pat", cursor: "", whole: true, relation: "self" },
  ]);
  for (const [table, row] of Object.entries(rows)) {
    expect(await opened.table(table).toArray()).toEqual([row]);
  }
});
