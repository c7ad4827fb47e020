import { createHash } from "node:crypto";
import type { Content } from "./content";
import type { Coded } from "./identity";
import { toIngredient } from "./strength";
import { namesOfSubstance, substanceOf } from "./substances";
import type { Catalog, Origin } from "./vocabulary";
import { fold } from "./words";

/** A longer name has words enough to be found by them. */
const LONGEST_EXACT = 32;
const IMPORTED_WEIGHT = 10_000;
const PRODUCT_WEIGHT = 20;

type Whole = Content & Coded & { catalog: Catalog; origin: Origin };

/** The columns by which an entry is found. */
export interface Derived {
  /** Its words, and after "=" its whole names and codes. */
  words: string[];
  /** Lower for the more likely answer: the installation's own entries, then short names. */
  weight: number;
  sortKey: string;
  ingredientKeys: string[];
  equivalence: string | null;
}

/** Equal for the same ingredients; where strengths are given, for the same salts and form too. */
function equivalenceOf(entry: Whole, ingredients: string[]): string | null {
  const parts = ingredients.map(toIngredient).map((one) => ({ ...one, ...substanceOf(one.name) }));
  if (parts.length === 0) return null;
  let lines = parts.map(({ key }) => key).sort();
  if (parts.some(({ strength }) => strength)) {
    const form = fold(entry.doseForm ?? entry.forms.join(" ")).replace(
      /^oral (?=tablet$|capsule$)/,
      "",
    );
    if (form === "") return null;
    const exact = parts.map(({ key, salt, strength }) => JSON.stringify([key, salt, strength]));
    lines = [...exact.sort(), form];
  }
  return createHash("sha256").update(lines.join("\n")).digest("base64url").slice(0, 22);
}

/** An ingredient consists of itself. */
export function ingredientsOf(
  entry: Pick<Content, "level" | "ingredients" | "nameEn" | "namePt">,
): string[] {
  const isBare = entry.level === "ingredient" && entry.ingredients.length === 0;
  return isBare ? [entry.nameEn ?? entry.namePt ?? ""] : entry.ingredients;
}

export function derive(entry: Whole): Derived {
  const names = [entry.nameEn, entry.namePt].flatMap((name) => (name ? [fold(name)] : []));
  const terms = [...names, ...entry.synonyms.map(fold)];
  const code = fold(entry.code);
  const isCondition = entry.catalog === "conditions";
  const ingredients = ingredientsOf(entry);
  const ingredientKeys = ingredients.map((one) => substanceOf(toIngredient(one).name).key);
  const phrases = [
    ...terms,
    ...(isCondition ? [code] : []),
    ...[...ingredients, ...entry.strengths].map(fold),
    ...ingredientKeys.flatMap(namesOfSubstance),
  ];
  const short = terms.filter((term) => term.length <= LONGEST_EXACT);
  const exact = [...short, code, entry.rxcui, ...entry.barcodes].filter(Boolean);
  const words = [...phrases.join(" ").split(" "), ...exact.map((term) => `=${term}`)];
  const isImported = entry.origin === "imported";
  const length = Math.min(...names.map((name) => name.length));
  return {
    words: [...new Set(words)].filter(Boolean),
    weight:
      length +
      (isImported ? IMPORTED_WEIGHT : 0) +
      (entry.level === "product" ? PRODUCT_WEIGHT : 0),
    sortKey: isCondition ? code : `${Number(isImported)} ${names[0]?.slice(0, 60)}`,
    ingredientKeys: ingredientKeys.map((key) => key.slice(0, 200)),
    equivalence: equivalenceOf(entry, ingredients),
  };
}
