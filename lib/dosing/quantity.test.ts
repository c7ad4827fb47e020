import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuantity } from "./quantity";
import { quantitySchema } from "./schema";

test.each([
  ["0.5", 0.5],
  ["0,5", 0.5],
  [".5", 0.5],
  [",5", 0.5],
  ["½", 0.5],
  ["1/2", 0.5],
  [" 1 / 2 ", 0.5],
  ["1½", 1.5],
  ["1 ½", 1.5],
  ["1 1/2", 1.5],
  ["¾", 0.75],
  ["0.125", 0.125],
  ["２", 2],
  ["1000", 1000],
])("%s is %d", (typed, value) => {
  expect(parseQuantity(typed)).toEqual({ value });
});

test.each([
  ["", "empty"],
  ["one", "notANumber"],
  ["-1", "notANumber"],
  ["1e3", "notANumber"],
  ["1 2", "notANumber"],
  ["1/0", "notANumber"],
  ["2²", "notANumber"],
  ["1,000", "ambiguous"],
  ["1.500", "ambiguous"],
  ["11/2", "ambiguous"],
  ["0", "zero"],
  ["0.00001", "tooFine"],
  ["9999999", "tooLarge"],
])("%s is refused as %s", (typed, error) => {
  expect(parseQuantity(typed)).toEqual({ error });
});

test("whatever is read, the server accepts", () => {
  const typed = fc.string({ unit: fc.constantFrom(..."0123456789.,/ ½"), maxLength: 8 });
  const property = fc.property(typed, (text) => {
    const read = parseQuantity(text);
    expect("error" in read || quantitySchema.safeParse(read.value).success).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
