import fc from "fast-check";
import { expect, test } from "vitest";
import { proposalFor } from "./proposal";
import { readLabel } from "./read-label";

const read = (lines, isKnown?) =>
  readLabel(lines.join("\n"), isKnown).map((found) => Object.values(found));

test("a pharmacy's label gives its medicine, and nothing of the people on it", () => {
  const label = [
    "Example Pharmacy, 1 Sample Street",
    "28 Amoxicillin 5OOmg capsules",
    "Take ONE capsule three times",
    "a day for 7 days",
    "Mrs Ann Example 09/03/2027",
    "Keep out of the reach of children",
  ];
  expect(read(label)).toEqual([
    ["Amoxicillin", "500 mg", "capsule", "Take ONE capsule three times a day for 7 days"],
  ]);
});

test("a prescription gives each medicine its own directions", () => {
  const prescription = [
    "Paciente: Maria Exemplo",
    "Uso oral",
    "1) Losartana potássica 50mg ---------- 30 comprimidos",
    "Tomar 1 comprimido pela manhã.",
    "2. Amoxicilina + Clavulanato 875/125 mg",
    "Tomar 1 comprimido de 12 em 12 horas por 7 dias",
    "3 - Dipirona 500 mg/mL gotas: 20 gotas se necessário",
    "Dra. Ana Exemplo CRM 0000",
  ];
  expect(read(prescription)).toEqual([
    ["Losartana potássica", "50 mg", "tablet", "Tomar 1 comprimido pela manhã."],
    ["Amoxicilina + Clavulanato", "875/125 mg", "tablet", prescription[5]],
    ["Dipirona", "500 mg/ml", "drops", "gotas: 20 gotas se necessário"],
  ]);
});

test.each([
  [["Levothyroxine", "50 micrograms", "28 tablets"], "Levothyroxine", "50 mcg"],
  [["Testamol", "Tablets 2.5mg", "Each tablet contains testamolum 2.5 mg"], "Testamol", "2.5 mg"],
  [["Testamol .5 mg"], "Testamol", "0.5 mg"],
  [["Vitamin B12 1000 µg"], "Vitamin B12", "1000 mcg"],
  [["Vitamin D3 1,000 IU"], "Vitamin D3", "1,000 IU"],
  [["Testamol 250mg/5ml oral suspension"], "Testamol", "250 mg/5 ml"],
  [["5-Testouracil 5%"], "5-Testouracil", "5%"],
])("%j is %s at %s", (lines, name, strength) => {
  expect(readLabel(lines.join("\n"))).toMatchObject([{ name, strength }]);
});

test("an amount or a limit in the directions is no second medicine, and is not lost", () => {
  const lines = ["Take 500 mg when needed, at most", "4000 mg", "each day.", "Do not drive."];
  expect(read(["Testamol 500 mg", ...lines])).toEqual([
    ["Testamol", "500 mg", null, lines.join(" ")],
  ]);
  expect(
    read(["Testamol 500 mg", "Take 1 tablet daily.", "Maximum 4000 mg in 24 hours"]),
  ).toHaveLength(1);
});

test("a name with no strength counts only if the catalogue has it", () => {
  const lines = ["Take one at night.", "Ann Example", "Valerian"];
  expect(read(lines)).toEqual([]);
  expect(read(lines, (word) => word === "valerian")).toEqual([["Valerian", "", null, lines[0]]]);
});

test("no text breaks it, and every name that it gives stands in the text", () => {
  const word = fc.oneof(
    fc.string(),
    fc.constantFrom("Testamol", "5", "mg", "\n", "take", "/", "1."),
  );
  const property = fc.property(fc.array(word, { maxLength: 30 }), (words) => {
    const text = words.join(" ");
    for (const { name } of readLabel(text)) expect(text).toContain(/\p{L}{3}/u.exec(name)[0]);
  });
  fc.assert(property, { seed: 3 });
});

const routine = {
  wakeAt: "07:00",
  breakfastAt: "08:00",
  lunchAt: "13:00",
  dinnerAt: "19:00",
  bedAt: "22:00",
};
const propose = (directions) =>
  proposalFor(directions, "Testamol 5 mg tablet", {
    routine,
    today: "2027-03-09",
    timeZone: "UTC",
  });

test("plain directions make a proposal", () => {
  expect(propose("Take TWO tablets with breakfast for 5 days")).toEqual({
    unit: "tablet",
    schedule: {
      start: "2027-03-09",
      end: "2027-03-13",
      phases: [{ rules: [{ kind: "daily", times: [{ at: "08:00", quantity: 2 }] }] }],
    },
  });
});

test.each([
  "",
  "Take as directed",
  "Take 1 or 2 tablets daily",
  "Take 1 tablet once a week",
  "Take 2 tablets daily for 3 days then 1 tablet daily",
  "Take 1 tablet daily except on Sundays",
])("%j makes none, since that would be a guess", (directions) => {
  expect(propose(directions)).toBeNull();
});
