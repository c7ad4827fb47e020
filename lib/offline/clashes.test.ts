import { expect, test } from "vitest";
import { clashesOf, latestEdit } from "./clashes";
import { changeMedicationWrite } from "./compose";
import { itemWrite } from "./items";

const medication = { id: "m", patientId: "p", version: 2, name: "Testamol", strength: "10 mg" };
const known = {
  patient: {},
  medications: new Map([["m", medication]]),
  notes: [{ id: "n", text: "Theirs" }],
} as never;

test("a refused edit is laid beside the record where the two differ", () => {
  const write = changeMedicationWrite(medication, { name: "Testamol", strength: null, notes: "A" });
  expect(clashesOf(write, known, true)).toEqual([
    { name: "strength", mine: null, current: "10 mg" },
    { name: "notes", mine: "A", current: null },
  ]);
});

test("the words of a refused note or request stay readable", () => {
  const clashes = (itemId: string, body: object) => {
    const request = { method: "PATCH", path: "", body };
    return clashesOf(
      itemWrite("notes", { patientId: "p", itemId, label: "", request, shows: null }),
      known,
      true,
    );
  };
  expect(clashes("n", { text: null })).toEqual([{ name: "text", mine: null, current: "Theirs" }]);
  expect(clashes("r", { message: "Mine" })).toEqual([{ name: "text", mine: "Mine" }]);
  expect(clashes("r", { state: "approved" })).toEqual([]);
});

test("the latest edit names what it changed, and nothing older", () => {
  const [early, late] = ["08", "09"].map((hour) => ({ by: null, at: `2027-01-01T${hour}:00:00Z` }));
  expect(latestEdit({ name: early!, status: late!, effectiveFrom: late! })).toEqual({
    ...late,
    names: ["status"],
  });
  expect(latestEdit(undefined)).toBeNull();
});
