import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { makeMedication } from "@/lib/medications/change";
import { CONTEXT, dosage, perDay, read, request } from "@/tests/support/fhir";
import { draftsOf } from "./drafts";
import { toMedication } from "./to-medication";

const { routine, today } = CONTEXT;
const patientId = randomUUID();
const repeat = perDay(2, { boundsPeriod: { start: today, end: "2027-02-10" } });
const [record] = (await read(request({ dosageInstruction: [dosage(repeat)] }))).records;
const draft = makeMedication(toMedication(record, patientId), {
  patientId,
  clock: { zones: [] },
  now: 0,
});
const twin = { ...draft, id: randomUUID(), name: draft.name.toUpperCase() };

test.each([
  ["nothing has changed", [draft, { ...twin, status: "archived" }], routine, "2027-02-10", []],
  ["it lay until its course ended", [draft], routine, "2027-02-11", ["courseOver"]],
  [
    "the same medicine already rings",
    [draft, { ...twin, status: "active" }],
    routine,
    today,
    ["sameMedicine"],
  ],
  [
    "two meals now share a time",
    [draft],
    { ...routine, dinnerAt: "08:00" },
    today,
    ["timesCollide"],
  ],
  [
    "its reason is unknown",
    [{ ...draft, order: { ...draft.order, reviewReasons: ["odd"] } }],
    routine,
    today,
    ["textUnread"],
  ],
])("a draft, when %s", (_, medications, day, date, reasons) => {
  expect(draftsOf(medications, day, date).map((each) => each.reasons)).toEqual([reasons]);
});
