import { expect, test } from "vitest";
import { doubtStrength } from "./strength";

const THYROID = ["25 mcg", "50 mcg", "0.1 mg"];

test.each([
  ["50 mg", THYROID, { code: "unit", known: "50 mcg" }],
  ["5 mcg", ["5 mg"], { code: "unit", known: "5 mg" }],
  ["500 mcg", THYROID, { code: "unlike", least: "25 mcg", most: "0.1 mg" }],
  ["2,5 mcg", THYROID, { code: "unlike", least: "25 mcg", most: "0.1 mg" }],
  ["50 mg", ["5 mg"], { code: "only", known: "5 mg" }],
  ["5000 mg", [], { code: "large" }],
  ["5,000mg", [], { code: "large" }],
  ["500 g", [], { code: "large" }],
  ["0 mg", [], { code: "small" }],
])("%s, where %j are known, is asked about", (typed, known, doubt) => {
  expect(doubtStrength(typed, known)).toEqual(doubt);
});

test.each([
  ["0.05 mg", THYROID],
  ["100 µg", THYROID],
  ["137 mcg", THYROID],
  ["5000 mg", ["5 g"]],
  ["1000 mg", []],
  ["50000 IU", []],
  ["5 mg/5 ml", ["500 mg"]],
  ["extra strong", THYROID],
  ["", THYROID],
])("%j, where %j are known, is not", (typed, known) => {
  expect(doubtStrength(typed, known)).toBeNull();
});

test("from a photo, a near miss is asked about too", () => {
  expect(doubtStrength("580 mg", ["250 mg", "500 mg"], true)).toEqual({ code: "misread" });
  expect(doubtStrength("500 mg", ["250 mg", "500 mg"], true)).toBeNull();
  expect(doubtStrength("580 mg", [], true)).toBeNull();
});
