import { expect, test } from "vitest";
import { BLANK_DETAILS } from "@/lib/medications/form/details";
import { fillingOf, keepsLink, strengthTyped, withFilling } from "./fill";
import { exactEntry } from "./identify";
import { detailIn, searchPart } from "./search";

const entry = (name, more = {}) => ({
  ...{ id: name, name, code: name, catalog: "medicines", level: "ingredient", category: "generic" },
  ...{ names: { en: name, "pt-BR": null }, synonyms: [], purposes: [], retired: false },
  ...{ ingredients: [], forms: [], strengths: [], ...more },
});
const mg = (name, amount) => ({ name, strength: amount && { amount, unit: "mg" } });
const product = (name, ...ingredients) =>
  entry(name, { level: "product", forms: ["tablet"], ingredients });

const PART = [
  product("Testamol Forte", mg("Testamol", "850")),
  entry("Testamol", { names: { en: "Testamol", "pt-BR": "Téstamina" }, purposes: ["pain"] }),
  entry("Testamil", { retired: true, replacedById: "Testamol" }),
  entry("Samplewort", { category: "herbal", synonyms: ["Dummy root"] }),
];
const names = (query) => searchPart(PART, query).items.map(({ name }) => name);

test("the device's search ranks, filters and forgives like the server's", () => {
  expect(names({ q: "TESTAMOL" })).toEqual(["Testamol", "Testamol Forte"]);
  expect(names({ q: "testamina" })).toEqual(["Testamol"]);
  expect(names({ q: "root" })).toEqual(["Samplewort"]);
  expect(searchPart(PART, { q: "sampelwort" }).corrected).toBe("samplewort");
  expect(names({ q: "???" })).toEqual([]);
  expect(names({ category: "herbal" })).toEqual(["Samplewort"]);
  expect(names({ purpose: "pain" })).toEqual(["Testamol"]);
  expect(names({ parent: "Testamol" })).toEqual(["Testamol Forte"]);
  expect(detailIn(PART, "Testamil").replacedBy.name).toBe("Testamol");
});

test("a condition whose parent is not on the device can still be browsed to", () => {
  const part = [
    ["A", null],
    ["A1", "A"],
    ["B1", "B"],
  ].map(([name, parentId]) => entry(name, { catalog: "conditions", parentId }));
  expect(searchPart(part, { parent: "none" }).items.map(({ id }) => id)).toEqual(["A", "B1"]);
});

test.each([
  [
    product("Testamol 0.5 MG Extended Release Oral Tablet", mg("T", "0.5")),
    "Testamol Extended Release Oral Tablet",
    "0,5 mg",
  ],
  [product("Duo", mg("A", "5"), mg("B", "10")), "Duo", "5 mg + 10 mg"],
  [product("Duo", mg("A", "5"), mg("B", null)), "Duo", ""],
  [product("A 5 MG / B 10 MG Tablet", mg("A", "5"), mg("B", "10")), "A 5 MG / B 10 MG Tablet", ""],
])("an entry's strength stands once, in the name or beside it (%#)", (given, name, strength) => {
  expect(fillingOf(given, ",")).toMatchObject({ name, strength, form: "tablet" });
});

test("a choice replaces what an earlier choice filled, and never what was typed", () => {
  const [forte, wort] = [fillingOf(PART[0]), fillingOf(PART[3])];
  const first = withFilling(BLANK_DETAILS, forte, null);
  expect(first).toMatchObject({ strength: "850 mg", form: "tablet", unit: "tablet" });
  expect(withFilling(first, wort, forte)).toMatchObject({
    strength: "",
    unit: "",
    category: "herbal",
  });
  const own = { ...BLANK_DETAILS, strength: "425 mg", form: "liquid", unit: "drop" };
  expect(withFilling(own, forte, null)).toEqual({ ...own, name: "Testamol Forte" });
  expect(withFilling({ ...BLANK_DETAILS, unit: "mg" }, forte, null, true).unit).toBe("mg");
});

test("a strength typed after the name outlives the choice, if the entry lists it", () => {
  const listed = entry("T", {
    strengths: ["2.5", "500"].map((amount) => ({ amount, unit: "mg" })),
  });
  const typed = ["t 500", "t 2,5MG", "t 500 mcg", "t 50", "t"];
  expect(typed.map((text) => strengthTyped(text, listed))).toEqual([
    "500 mg",
    "2.5 mg",
    "",
    "",
    "",
  ]);
});

test("a link holds only for the very name", () => {
  expect(keepsLink("testamol (morning)", "testamol")).toBe(true);
  expect(keepsLink("Testamol Forte", "Testamol")).toBe(false);
  expect(exactEntry(PART, "TESTAMINA", "5 mg").name).toBe("Testamol");
  expect(exactEntry(PART, "Testamol Forte", "850mg").name).toBe("Testamol Forte");
  expect(exactEntry(PART, "Testamol Forte", "500 mg")).toBeNull();
  expect(exactEntry(PART, "Testamal", "")).toBeNull();
});
