import fc from "fast-check";
import { expect, test } from "vitest";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { newMedicationSchema } from "@/lib/medications/schema";
import { bundle, CONTEXT, dosage, perDay, read, request } from "@/tests/support/fhir";
import { followRoutine } from "../anchors";
import { toMedication } from "../to-medication";

const PATIENT = "0b0e7a52-7a0b-4c5e-9d53-0d6f1f1c2a11";
const WORDS =
  "take 0 1 2 0.5 9999999 half tablet mg ml daily twice every hours days weeks for before breakfast at 8am as needed max Monday then \0 \ud800";

const pick = (...values) => fc.constantFrom(...values);
const rarely = (value) => fc.oneof({ weight: 4, arbitrary: pick(undefined) }, value);
const number = fc.oneof(
  { weight: 6, arbitrary: pick(1, 2, 3, 7) },
  pick(0.5, 1e-9, 24, 99_999, 1e8),
);
const whole = pick(1, 1, 2, 3, 7, 25, 1e8);
const date = pick(
  "1900",
  "2027-02",
  "2027-02-03",
  "2027-03-01T23:30:00Z",
  "2199-12-31T23:00:00-12:00",
  "1900-01-01T00:10:00+14:00",
);
const period = fc.record({ start: rarely(date), end: rarely(date) });
const quantity = (...units) => fc.record({ value: number, code: pick(...units) });
const text = fc.array(pick(...WORDS.split(" ")), { maxLength: 7 }).map((words) => words.join(" "));

const repeat = fc.record({
  frequency: whole,
  period: number,
  periodUnit: pick("s", "min", "h", "d", "d", "d", "wk", "mo", "a"),
  count: rarely(whole),
  boundsDuration: rarely(quantity("h", "d", "wk", "a")),
  boundsPeriod: rarely(period),
  when: rarely(fc.subarray(["AC", "PCM", "HS", "MORN", "EVE"])),
  offset: rarely(pick(0, 30, 99_999)),
  timeOfDay: rarely(fc.subarray(["00:00:00", "08:00:00", "23:59:59"])),
  dayOfWeek: rarely(fc.subarray([...WEEKDAYS])),
});

const line = fc.record({
  sequence: rarely(whole),
  text: rarely(text),
  asNeededBoolean: rarely(fc.boolean()),
  timing: fc.record({ repeat: fc.option(repeat), event: rarely(fc.array(date, { maxLength: 1 })) }),
  doseAndRate: fc.option(
    fc.tuple(fc.record({ doseQuantity: quantity("mg", "g", "TAB", undefined) })),
  ),
  maxDosePerPeriod: rarely(
    fc.record({ numerator: quantity("mg", "TAB"), denominator: quantity("d", "h") }),
  ),
});

/** Returns how many schedules were made. */
function checkRecords({ records }) {
  for (const record of records) {
    newMedicationSchema.parse(toMedication(record, PATIENT));
    const { schedule, reviewReasons } = record.order;
    if (!schedule) expect(reviewReasons).not.toEqual([]);
    expect(followRoutine(record.order, CONTEXT.routine)).toEqual(schedule);
  }
  return records.filter(({ order }) => order.schedule).length;
}

test("any dosage gives a valid schedule, or a reason why there is none", async () => {
  const file = fc.record({
    authoredOn: rarely(date),
    effectivePeriod: rarely(period),
    dosageInstruction: fc.array(line, { minLength: 1, maxLength: 2 }),
  });
  let schedules = 0;
  const property = fc.asyncProperty(file, async (fields) => {
    schedules += checkRecords(await read(request(fields)));
  });
  await fc.assert(property, { seed: 2027, numRuns: 3000 });
  expect(schedules).toBeGreaterThan(100);
});

function pathsOf(value, path = []) {
  if (typeof value !== "object") return [];
  return Object.keys(value).flatMap((key) => [
    [...path, key],
    ...pathsOf(value[key], [...path, key]),
  ]);
}

test("any value in any place is read or reported, and never throws", async () => {
  const sample = bundle(
    { fullUrl: "urn:uuid:1", resource: { resourceType: "Patient", name: [{ given: ["Ana"] }] } },
    request({
      id: "rx",
      subject: { reference: "urn:uuid:1" },
      medicationCodeableConcept: null,
      medicationReference: { reference: "#m" },
      contained: [
        { resourceType: "Medication", id: "m", code: { coding: [{ display: "Examplol" }] } },
      ],
      dosageInstruction: [dosage(perDay(2, { when: ["AC"] }), { text: "1 tablet twice a day" })],
    }),
  );
  const paths = pathsOf({
    entry: JSON.parse(JSON.stringify(sample.entry, (_, v) => v ?? undefined)),
  });
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), text, pick("x".repeat(5000)));
  const property = fc.asyncProperty(pick(...paths), junk, async (path, value) => {
    const file = structuredClone(sample);
    path.slice(0, -1).reduce((inner, key) => inner[key], file)[path.at(-1)] = value;
    checkRecords(await read(file));
  });
  await fc.assert(property, { seed: 2027, numRuns: 2000 });
});
