import fc from "fast-check";
import { expect, test } from "vitest";
import { everySchedule } from "@/tests/support/every-schedule";
import { medicineWith, NOON } from "@/tests/support/form-trial";
import { medicationChangeSchema, newMedicationSchema } from "../schema";
import { tidyStrength } from "./details";
import { openForm, readForm } from "./form";
import { readPlan, toPlan } from "./plan";
import { toChanges, toNewMedication } from "./requests";
import { faultySteps, firstSteps } from "./steps";
import { FieldReader } from "./typed";

test("any valid schedule comes back from the form as it went in, and is not sent", () => {
  const spare = (key, value) => (key === "every" && value === 1 ? undefined : value);
  const property = fc.property(everySchedule, fc.constantFrom(".", ","), (schedule, mark) => {
    const read = new FieldReader();
    const back = readPlan(toPlan(schedule, mark), "2027-03-10", read);
    expect(read.faults).toEqual({});
    expect(back).toEqual(JSON.parse(JSON.stringify(schedule, spare)));

    const medication = medicineWith(schedule);
    const form = openForm(medication, schedule, mark);
    const reading = readForm({ ...form, details: { ...form.details, notes: " Hi " } }, NOON);
    const changes = toChanges(medication, reading, true, NOON);
    expect(changes).toEqual([{ notes: "Hi", effectiveFrom: expect.any(String) }]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const TYPED = [
  "",
  " ",
  "0",
  "1",
  "2",
  "31",
  "32",
  "3651",
  "10000",
  "10001",
  "0,5",
  "½",
  "1.000",
  "-1",
  "1e3",
  "0.00001",
  "08:00",
  "24:00",
  "2027-02-30",
  "2027-03-10",
  "2199-12-31",
  "2200-01-01",
  "a\0b",
  "\ud800",
  "x".repeat(301),
];
const CHOSEN = /^(rhythm|begins|form|category|shape|colour|tone|from|to|\d+)$/;

function textFields(value) {
  return Object.entries(value ?? {}).flatMap(([key, child]) => {
    if (typeof child === "object") return textFields(child);
    return typeof child === "string" && !CHOSEN.test(key) ? [(text) => (value[key] = text)] : [];
  });
}

test("what the form lets through, the server takes; what it refuses has a step to mend it", () => {
  const typing = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...TYPED)), { maxLength: 6 });
  const seen = { passed: 0, refused: 0 };
  const property = fc.property(everySchedule, typing, fc.boolean(), (schedule, typed, isNew) => {
    const medication = medicineWith(schedule);
    const form = structuredClone(openForm(medication, schedule, "."));
    const fields = textFields([form.details, form.plan]);
    for (const [index, text] of typed) fields[index % fields.length](text);
    if (isNew) form.base = null;
    else form.plan.fromNow = ["days", "count"];
    const reading = readForm(form, NOON);
    const faulty = faultySteps(reading.faults, form.plan);
    seen[faulty.length ? "refused" : "passed"]++;
    if (faulty.length) return void expect([...firstSteps(form.plan), "about"]).toContain(faulty[0]);
    if (isNew) return void newMedicationSchema.parse(toNewMedication(reading, NOON));
    for (const change of toChanges(medication, reading, true, NOON))
      medicationChangeSchema.parse(change);
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
  expect(Math.min(seen.passed, seen.refused)).toBeGreaterThan(100);
});

test.each([
  [".5mg", "0.5 mg"],
  ["5.0 mg", "5 mg"],
  ["50µg", "50 mcg"],
  ["1.000 UI", "1.000 UI"],
  ["2,05mg/5ml", "2,05 mg/5 ml"],
])("writes the strength %s as %s", (typed, tidy) => {
  expect(tidyStrength(typed)).toBe(tidy);
});
