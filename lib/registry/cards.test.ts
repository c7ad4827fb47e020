import fc from "fast-check";
import { expect, test } from "vitest";
import {
  birthDateInPesel,
  compactCard,
  formatCard,
  isValidCard,
  kindOfCard,
  looksMistyped,
} from "./cards";
import { dateIn, readTerms } from "./terms";
import type { CardKind } from "./vocabulary";

const VALID: [CardKind, string][] = [
  ["cpf", "529.982.247-25"],
  ["cpf", "123.456.789-09"],
  ["cns", "100 0000 0000 0007"],
  ["cns", "700 0000 0000 0005"],
  ["pesel", "44051401359"],
  ["pesel", "02211307589"],
  ["nhs", "943 476 5870"],
];

test.each(VALID)("takes the %s %s, and prints it so", (kind, number) => {
  expect(isValidCard({ kind, number })).toBe(true);
  expect(formatCard({ kind, number: compactCard(number) })).toBe(number);
  expect(looksMistyped(number)).toBe(false);
  expect(kindOfCard(number)).toBe(kind);
});

test.each<[CardKind, string]>([
  ["cpf", "111.111.111-11"],
  ["cpf", "529.982.247-2"],
  ["cns", "300000000000018"],
  ["pesel", "02381307589"],
  ["nhs", "0000000000"],
  ["nhs", "943 476 587O"],
  ["other", "12"],
])("refuses the %s %s", (kind, number) => {
  expect(isValidCard({ kind, number })).toBe(false);
});

test.each(VALID)("notices any one wrong digit in the %s %s", (kind, typed) => {
  const digits = [...compactCard(typed)];
  const slips = digits.flatMap((right, place) =>
    [..."0123456789"].filter((digit) => digit !== right).map((digit) => digits.with(place, digit)),
  );
  const passing = slips
    .map((slip) => slip.join(""))
    .filter((number) => isValidCard({ kind, number }));
  // The sums themselves are blind to these: a CNS's fifth weight is 11, and a CPF reads 10 as 0.
  const isBlindSpot = (number: string) =>
    (kind === "cns" && number[4] !== digits[4]) || (kind === "cpf" && number.startsWith("223"));
  expect(passing.filter((number) => !isBlindSpot(number))).toEqual([]);
});

test("a lasting CNS has the one ending that the Ministry's routine gives it", () => {
  const stems = fc.integer({ min: 10_000_000_000, max: 29_999_999_999 }).map(String);
  const property = fc.property(stems, (stem) => {
    const sum = [...stem].reduce((all, digit, place) => all + Number(digit) * (15 - place), 0);
    const check = (11 - (sum % 11)) % 11;
    const ending = check === 10 ? `001${11 - ((sum + 2) % 11)}` : `000${check}`;
    const endings = Array.from({ length: 30 }, (_, each) => String(each).padStart(4, "0"));
    const valid = endings.filter((each) => isValidCard({ kind: "cns", number: stem + each }));
    expect(valid).toEqual([ending]);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("reads the century of a PESEL from its month", () => {
  expect(["44051401359", "02211307589"].map(birthDateInPesel)).toEqual([
    "1944-05-14",
    "2002-01-13",
  ]);
});

test("reads dates day first, and no date that does not exist", () => {
  const typed = ["3/4/1950", "03.04.1950", "1950-04-03", "31/02/1950", "3/4/50", "1/1/0001"];
  expect(typed.map(dateIn)).toEqual([...Array(3).fill("1950-04-03"), null, null, null]);
});

test("takes a search apart", () => {
  expect(readTerms("Silva, Ana 3/4/1950 (011) 5555-01")).toEqual({
    name: "Silva Ana",
    birthDate: "1950-04-03",
    card: "(011)555501",
    phone: "11555501",
  });
});
