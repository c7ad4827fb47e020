import { BLANK, type Content, type Draft, type Field, FIELDS } from "./content";
import { ingredientsOf } from "./derive";
import { levelOfIcd } from "./identity";
import { toIngredient } from "./strength";
import { substanceOf } from "./substances";
import type { Catalog, Level, SkipCode } from "./vocabulary";

const GROWING: Field[] = ["synonyms", "barcodes"];
const OF_ANY_ENTRY: Field[] = ["nameEn", "namePt", "synonyms", "level", "retired", "replacedById"];
const NEEDS_SOURCE: Field[] = [
  "route",
  "uses",
  "warnings",
  "sideEffects",
  "usualDoses",
  "price",
  "leafletUrl",
  "leafletFileId",
  "photoFileId",
];

export interface FieldChange {
  field: Field;
  before: string | null;
  after: string | null;
}

export function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

function usualLevel(catalog: Catalog, { system, code }: Draft): Level {
  if (catalog === "medicines") return "product";
  return system === "clinic" ? "category" : levelOfIcd(code);
}

/** An entry as it stands after a draft. */
export function merge(catalog: Catalog, before: Content | undefined, draft: Draft): Content {
  const after = { ...BLANK, level: usualLevel(catalog, draft), ...before };
  for (const field of Object.keys(draft.fields) as Field[]) {
    const [old, value] = [after[field], draft.fields[field]];
    if (value === undefined) continue;
    if (Array.isArray(old) && Array.isArray(value) && GROWING.includes(field)) {
      const kept = draft.mode === "replace" ? [] : old;
      Object.assign(after, { [field]: [...new Set([...kept, ...value])] });
    } else if (draft.mode !== "fill" || !before || isEmpty(old)) {
      Object.assign(after, { [field]: value });
    }
  }
  after.barcodes = after.barcodes.toSorted();
  if (draft.fields.replacedById) after.retired = true;
  if (!after.retired) after.replacedById = null;
  return after;
}

/** Spelling may be mended, and a missing strength added. */
function keepsIngredients(before: string[], after: string[]): boolean {
  const now = after.map(toIngredient);
  const isKept = ({ name, strength }: (typeof now)[number]): boolean =>
    now.some(
      (other) =>
        substanceOf(other.name).key === substanceOf(name).key &&
        (!strength || JSON.stringify(strength) === JSON.stringify(other.strength)),
    );
  return (
    before.length === 0 || (before.length === now.length && before.map(toIngredient).every(isKept))
  );
}

/** Why an entry may not stand so. */
export function faultOf(catalog: Catalog, after: Content): SkipCode | null {
  const has = (field: Field): boolean => !isEmpty(after[field]);
  if (!has("nameEn") && !has("namePt")) return "noName";
  if (catalog === "conditions") {
    return FIELDS.some((field) => has(field) && !OF_ANY_ENTRY.includes(field))
      ? "notMedicine"
      : null;
  }
  if (NEEDS_SOURCE.some(has) && !has("pageSource")) return "noSource";
  return has("price") && !has("currency") ? "noCurrency" : null;
}

/** Whether a record that points at the entry would now mean another medicine. */
export function changesMeaning(before: Content, after: Content): boolean {
  return (
    String(before.ingredients) !== String(after.ingredients) &&
    !keepsIngredients(ingredientsOf(before), ingredientsOf(after))
  );
}

function asText(value: Content[Field]): string | null {
  if (isEmpty(value)) return null;
  return Array.isArray(value) ? value.join(" | ") : String(value);
}

export function changesBetween(before: Content, after: Content): FieldChange[] {
  return FIELDS.filter((field) => before[field] !== after[field])
    .map((field) => ({ field, before: asText(before[field]), after: asText(after[field]) }))
    .filter((change) => change.before !== change.after);
}
