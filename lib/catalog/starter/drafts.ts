import type { Content, Draft } from "../content";
import { codeFromName, levelOfIcd } from "../identity";
import type { Catalog, Category } from "../vocabulary";
import { CHAPTERS, CONDITIONS } from "./conditions";
import { linesOf, listIn } from "./lines";
import { COMBINATIONS, GENERICS, HERBALS } from "./medicines";

type Fields = Partial<Content>;

function medicine(name: string, fields: Fields): Draft {
  const code = `starter:${codeFromName(name)}`;
  return { system: "starter", code, mode: "fill", fields: { nameEn: name, ...fields } };
}

/** A brand's forms and strengths differ by country, so it names only what is in it. */
function brands(names: string[], ingredients: string[], purposes: string[]): Draft[] {
  const fields: Fields = { level: "product", category: "brand", ingredients, purposes };
  return names.map((name) => medicine(name, { ...fields, namePt: name }));
}

/** "5 10 mg" is 5 mg and 10 mg. */
function strengthsIn(cell: string = ""): string[] {
  const amounts = cell.split(" ");
  const unit = amounts.pop();
  return amounts.map((amount) => `${amount} ${unit}`);
}

function substances(table: string, category: Category): Draft[] {
  return linesOf(table).flatMap(([name = "", namePt, others, uses, forms, strengths, sold]) => [
    medicine(name, {
      namePt,
      level: "ingredient",
      category,
      synonyms: [...listIn(others), ...listIn(sold)],
      purposes: listIn(uses),
      forms: listIn(forms),
      strengths: strengthsIn(strengths),
    }),
    ...brands(listIn(sold), [name], listIn(uses)),
  ]);
}

function combinations(): Draft[] {
  return linesOf(COMBINATIONS).flatMap(([name = "", namePt, ingredients, uses, forms, sold]) => [
    medicine(name, {
      namePt,
      level: "product",
      category: "generic",
      synonyms: listIn(sold),
      ingredients: listIn(ingredients),
      purposes: listIn(uses),
      forms: listIn(forms),
    }),
    ...brands(listIn(sold), listIn(ingredients), listIn(uses)),
  ]);
}

function conditions(table: string): Draft[] {
  return linesOf(table).map(([code = "", nameEn, namePt = "", others]) => {
    const level = table === CHAPTERS ? "chapter" : levelOfIcd(code);
    // The plain Portuguese name stays searchable once an import brings the official one.
    const fields: Fields = { nameEn, namePt, level, synonyms: [namePt, ...listIn(others)] };
    return { system: "icd10", code, mode: "fill", fields };
  });
}

export function starterDrafts(catalog: Catalog): Draft[] {
  if (catalog === "conditions") return [...conditions(CHAPTERS), ...conditions(CONDITIONS)];
  return [...substances(GENERICS, "generic"), ...substances(HERBALS, "herbal"), ...combinations()];
}
