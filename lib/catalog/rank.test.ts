import fc from "fast-check";
import { expect, test } from "vitest";
import { type Candidate, rank } from "./rank";
import { readingsOf } from "./typos";
import { fold } from "./words";

const entry = (nameEn: string, rest: Partial<Candidate> = {}): Candidate => ({
  ...{ id: nameEn, code: "", nameEn, namePt: null, synonyms: [], origin: "imported" },
  ...{ isExact: false, isCombination: false, ...rest },
});
const ranked = (q: string, ...entries: Candidate[]) =>
  rank(entries, [fold(q)], false).map(({ id }) => id);

test("the plain name comes before a synonym, and that before longer names", () => {
  const synonym = entry("Wheeze", { origin: "starter", synonyms: ["asthma"] });
  const entries = [entry("Mixed asthma"), entry("Asthma, mild"), synonym, entry("Asthma")];
  expect(ranked("ASTHMA", ...entries)).toEqual([
    "Asthma",
    "Wheeze",
    "Asthma, mild",
    "Mixed asthma",
  ]);
});

test("a medicine comes before the combinations that hold it", () => {
  const combination = entry("alphine 500 MG / betine 2 MG", { isCombination: true });
  const [first] = ranked("alphine 500", combination, entry("alphine sodium 500 MG"));
  expect(first).toBe("alphine sodium 500 MG");
});

test("any one slip in a word finds it", () => {
  const known = ["ibuprofen", "metformin", "paracetamol", "warfarin"];
  const slips = fc.tuple(fc.constantFrom(...known), fc.nat(6), fc.constantFrom("x", "z"));
  fc.assert(
    fc.property(slips, ([word, at, letter]) => {
      const [start, end] = [word.slice(0, at), word.slice(at)];
      const swapped = start + end.charAt(1) + end.charAt(0) + end.slice(2);
      const typed = [start + letter + end, start + letter + end.slice(1), start + end.slice(1)];
      for (const one of [...typed, swapped]) expect(readingsOf(one, known)).toEqual([word]);
    }),
    { seed: 1 },
  );
});

test("numbers, codes and short words are never guessed at", () => {
  expect(readingsOf("e118 501 asq", ["e119", "500", "asa"])).toEqual([]);
});
