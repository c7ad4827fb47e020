// The admin's form holds every field as text, and a list as one item a line.
import { unambiguous } from "@/lib/platform/tables/decimal";
import type { EntryEdit } from "./admin-schema";
import type { Entry, Strength } from "./schema";

export type EditedField = Exclude<keyof EntryEdit, "retired" | "replacedById" | "baseVersion">;
export type EntryTexts = Record<EditedField, string>;

const LISTS: EditedField[] = [
  "synonyms",
  "purposes",
  "ingredients",
  "forms",
  "strengths",
  "barcodes",
  "sideEffects",
];
const WITH_AMOUNTS: EditedField[] = ["ingredients", "strengths", "price"];

export function linesIn(text: string): string[] {
  return text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

function written({ amount, unit }: Strength): string {
  return `${amount} ${unit}`;
}

/** With no entry, an empty form. */
export function textsOf(entry: Entry | null): EntryTexts {
  const page = entry?.page;
  const values: Record<EditedField, string | string[] | null | undefined> = {
    nameEn: entry?.names.en,
    namePt: entry?.names["pt-BR"],
    synonyms: entry?.synonyms,
    category: entry?.category,
    purposes: entry?.purposes,
    ingredients: entry?.ingredients.map(({ name, strength }) =>
      strength ? `${name} ${written(strength)}` : name,
    ),
    forms: entry?.forms,
    doseForm: entry?.doseForm,
    strengths: entry?.strengths.map(written),
    barcodes: entry?.barcodes,
    pageSource: page?.source,
    pageLanguage: page?.language,
    route: page?.route,
    uses: page?.uses,
    warnings: page?.warnings,
    sideEffects: page?.sideEffects,
    usualDoses: page?.usualDoses,
    price: page?.price?.amount,
    currency: page?.price?.currency,
    leafletUrl: page?.leafletUrl,
  };
  const texts = Object.entries(values).map(([field, value]) => [field, [value].flat().join("\n")]);
  return Object.fromEntries(texts);
}

function valueOf(field: EditedField, typed: string, stored: string): string | string[] | null {
  // A stored 3.125 is known to be a decimal. A typed one is asked about.
  const known = WITH_AMOUNTS.includes(field) ? linesIn(stored) : [];
  const sent = (text: string): string => (known.includes(text) ? unambiguous(text) : text);
  return LISTS.includes(field) ? linesIn(typed).map(sent) : sent(typed.trim()) || null;
}

/** Only what was changed, so that saving never undoes someone else's edit of another field. */
export function editOf(stored: EntryTexts, typed: Partial<EntryTexts>): EntryEdit {
  const changed = (Object.entries(typed) as [EditedField, string][]).filter(
    ([field, text]) => text !== stored[field],
  );
  return Object.fromEntries(
    changed.map(([field, text]) => [field, valueOf(field, text, stored[field])]),
  );
}
