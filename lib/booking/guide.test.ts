import { expect, test } from "vitest";
import words from "@/messages/en/booking.json";
import { BODY_PARTS, COMPLAINTS, isChild, isWarning, suggest } from "./guide";

const clinic = (...fields) => fields.map((field) => ({ id: field, name: field, field }));
const ALL = clinic("general", "cardiology", "pulmonology", "dentistry", "paediatrics");
const fieldsFor = (complaints, specialties = ALL, forChild = false) =>
  suggest(complaints, specialties, forChild).map(({ field }) => field);

test("every complaint has words and a body part, where warning signs come first", () => {
  const names = Object.keys(COMPLAINTS).sort();
  expect(Object.keys(words.guide.complaints).sort()).toEqual(names);
  expect([...new Set(Object.values(BODY_PARTS).flat())].sort()).toEqual(names);
  for (const complaints of Object.values(BODY_PARTS)) {
    expect(complaints.map(isWarning).join()).toMatch(/^true(,true)*(,false)+$/);
  }
  expect(isWarning("chestPain")).toBe(true);
});

test("the field with most complaints comes first, and only what the clinic has", () => {
  const complaints = ["pressure", "cough", "wheeze"];
  expect(fieldsFor(complaints)).toEqual(["pulmonology", "cardiology", "general"]);
  expect(fieldsFor(["mole"])).toEqual(["general"]);
  expect(fieldsFor([])).toEqual(["general"]);
  expect(fieldsFor(["mole"], clinic("cardiology"))).toEqual([]);
});

test("a child under 16 starts at paediatrics, but not for teeth", () => {
  const born = ["2011-05-10", "2011-05-11", null];
  expect(born.map((date) => isChild(date, "2027-05-10"))).toEqual([false, true, false]);
  expect(fieldsFor(["cough"], ALL, true)[0]).toBe("paediatrics");
  expect(fieldsFor(["teeth"], ALL, true)[0]).toBe("dentistry");
});
