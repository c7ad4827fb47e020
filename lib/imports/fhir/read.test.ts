import { expect, test } from "vitest";
import { makeMedication } from "@/lib/medications/change";
import { bundle, CONTEXT, dosage, dose, perDay, read, request } from "@/tests/support/fhir";
import { forOwner } from "../people";
import { toMedication } from "../to-medication";
import { readFhir } from "./read";

const ANA = "0b0e7a52-7a0b-4c5e-9d53-0d6f1f1c2a11";
const BEN = "7c1f0d7e-3c51-4d0e-8a77-5b2a9e0c4f22";

const medication = (id, text) => ({ resourceType: "Medication", id, code: { text } });
const linked = (reference, fields) =>
  request({ medicationCodeableConcept: undefined, medicationReference: { reference }, ...fields });
const names = ({ records }) => records.map(({ name }) => name);
const codes = ({ skipped }) => skipped.map(({ code }) => code);
const ids = ({ records }, patientId = ANA) => records.map((r) => toMedication(r, patientId).id);

test("inline, urn:uuid, contained and relative medicines have their names", async () => {
  const reading = await read(
    bundle(
      request({ medicationCodeableConcept: { coding: [{ display: "Inlinol (product)" }] } }),
      linked(`urn:uuid:${BEN}`),
      linked("#med1", { contained: [medication("med1", "Containol")] }),
      linked("Medication/m2/_history/3"),
      { fullUrl: `urn:uuid:${BEN}`, resource: medication("m1", "Urnol") },
      medication("m2", "Relativol"),
    ),
  );
  expect(names(reading)).toEqual(["Inlinol", "Urnol", "Containol", "Relativol"]);
  expect(reading.skipped).toEqual([]);
});

test("a reference that leads nowhere is reported with its place", async () => {
  const reading = await read(bundle(request(), linked("#gone", { id: "rx2" })));
  expect(reading.records).toHaveLength(1);
  expect(reading.skipped).toMatchObject([
    {
      where: "Bundle.entry[1] (MedicationRequest/rx2).medicationReference",
      reason: "The reference #gone leads to no medicine in this file.",
    },
  ]);
});

test("an id that two medicines share names neither", async () => {
  const file = bundle(linked("Medication/1"), medication("1", "Onol"), medication("1", "Twool"));
  expect(codes(await read(file))).toContain("deadReference");
});

test("of five statuses, none rings, and only the active one is ready to confirm", async () => {
  const statuses = ["active", "on-hold", "stopped", "cancelled", "entered-in-error"];
  const reading = await read(
    bundle(
      ...statuses.map((status) => request({ status, medicationCodeableConcept: { text: status } })),
    ),
  );
  const context = { patientId: ANA, clock: { zones: [] }, now: Date.parse("2027-02-01") };
  const stored = reading.records.map((record) =>
    makeMedication(toMedication(record, ANA), context),
  );
  expect(
    stored.map(({ name, status, versions, order }) => [
      name,
      status,
      versions,
      order.reviewReasons,
    ]),
  ).toEqual([
    ["active", "draft", [], []],
    ["on-hold", "draft", [], ["onHold"]],
    ["stopped", "archived", [], []],
    ["cancelled", "archived", [], []],
  ]);
  expect(codes(reading)).toEqual(["enteredInError"]);
});

test.each([
  [{ doNotPerform: true }, "order not to take"],
  [{ resourceType: "MedicationStatement", status: "not-taken" }, "not taken"],
  [{ medicationCodeableConcept: { coding: [{ code: "no-known-medications" }] } }, "no medicines"],
  [{ medicationCodeableConcept: undefined }, "no name"],
  [{ authoredOn: "2027-02-30" }, 'at authoredOn = "2027-02-30"'],
  [{ dosageInstruction: [dosage(perDay("often"))] }, "dosageInstruction.0.timing.repeat.frequency"],
  [{ dosageInstruction: [dosage(perDay(1), dose("1.000"))] }, "doseQuantity.value"],
])("%j is skipped, and its neighbour is read", async (fields, reason) => {
  const reading = await read(bundle(request(fields), request()));
  expect(reading.records).toHaveLength(1);
  expect(reading.skipped).toMatchObject([{ reason: expect.stringContaining(reason) }]);
});

test("other types are counted, one line each", async () => {
  const others = ["Observation", "Condition", "Observation"].map((resourceType) => ({
    resourceType,
  }));
  const { skipped } = await read(bundle(...others));
  expect(skipped.map(({ where, count }) => [where, count])).toEqual([
    ["Condition", 1],
    ["Observation", 2],
  ]);
});

test("an id depends on the patient and the prescription, and on nothing else", async () => {
  const first = await read(request({ id: "a" }));
  const routine = { ...CONTEXT.routine, breakfastAt: "09:30" };
  const later = { routine, today: "2030-01-01", timeZone: "Asia/Seoul" };
  const changed = request({ id: "a", dosageInstruction: [dosage(perDay(2))] });
  expect(ids(await read(bundle(request({ id: "b" })), later))).toEqual(ids(first));
  expect(ids(await read(changed))).not.toEqual(ids(first));
  expect(ids(first, BEN)).not.toEqual(ids(first));
});

test("one prescription listed twice comes in once; two equal ones are marked", async () => {
  const reading = await read(
    bundle(request({ id: "a" }), request({ id: "a" }), request({ id: "b" })),
  );
  expect(new Set(ids(reading)).size).toBe(2);
  expect(reading.records.map(({ order }) => order.reviewReasons)).toEqual([
    ["sameMedicine"],
    ["sameMedicine"],
  ]);
  expect(codes(reading)).toEqual(["duplicate"]);
});

test("a list of resources, and one resource a line, read like a bundle", async () => {
  const resources = [linked("Medication/m"), medication("m", "Linol")];
  const lines = Buffer.from(resources.map((resource) => JSON.stringify(resource)).join("\r\n"));
  expect(names(await read(resources))).toEqual(["Linol"]);
  expect(names(await readFhir(lines, CONTEXT))).toEqual(["Linol"]);
});

test("too many medicines are refused as a whole", async () => {
  await expect(read(bundle(...Array(1001).fill(request())))).rejects.toThrow("1001 medicines");
});

const family = bundle(
  {
    resourceType: "Patient",
    id: "1",
    birthDate: "1950-03-01",
    name: [{ given: ["Ána", "M"], family: "Lima" }],
  },
  request({ subject: { reference: "Patient/1" }, medicationCodeableConcept: { text: "Anol" } }),
  request({ subject: { display: "Ben Lima" }, medicationCodeableConcept: { text: "Benol" } }),
);

test("where a file names the owner, other people's medicines stay out", async () => {
  const reading = forOwner(await read(family), { name: "ana lima", birthDate: null });
  expect([names(reading), codes(reading), reading.strangers]).toEqual([
    ["Anol"],
    ["otherPerson"],
    [],
  ]);
});

test("where it names only others, they are named and every medicine is marked", async () => {
  const reading = forOwner(await read(family), { name: "Ana Lima", birthDate: "1980-01-01" });
  expect(reading.strangers).toEqual(["Ána M Lima", "Ben Lima"]);
  expect(reading.records.map(({ order }) => order.reviewReasons)).toEqual([
    ["otherPerson"],
    ["otherPerson"],
  ]);
});
