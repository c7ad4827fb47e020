import { bare } from "@/lib/platform/tables/header";
import englishForms from "@/messages/en/medicines.json";
import english from "@/messages/en/catalogTerms.json";
import portugueseForms from "@/messages/pt-BR/medicines.json";
import portuguese from "@/messages/pt-BR/catalogTerms.json";
import type { Field } from "../content";

/** The columns of a clinic's table, in the order of an export, and their other headings. */
export const CLINIC_COLUMNS = {
  code: ["código", "CID"],
  system: ["sistema"],
  level: ["nível"],
  name: ["name_en", "nome em inglês"],
  name_pt: ["nome", "nome em português"],
  synonyms: ["sinônimos"],
  retired: ["retirado"],
  replaced_by: ["substituído por"],
  category: ["categoria"],
  purposes: ["finalidades"],
  ingredients: ["princípios ativos", "princípio ativo"],
  forms: ["form", "formas", "forma"],
  dose_form: ["forma farmacêutica"],
  strengths: ["strength", "concentrações"],
  barcodes: ["barcode", "GTIN", "EAN", "códigos de barras", "código de barras"],
  source: ["fonte"],
  language: ["idioma"],
  route: ["via"],
  uses: ["usos", "indicações"],
  warnings: ["advertências"],
  side_effects: ["efeitos colaterais"],
  usual_doses: ["doses usuais", "posologia"],
  price: ["preço"],
  currency: ["moeda"],
  leaflet: ["bula"],
} as const;

export type ClinicColumn = keyof typeof CLINIC_COLUMNS;

/** The columns that hold a field as it is. */
export const FIELD_OF_COLUMN = {
  name: "nameEn",
  name_pt: "namePt",
  synonyms: "synonyms",
  category: "category",
  purposes: "purposes",
  ingredients: "ingredients",
  forms: "forms",
  dose_form: "doseForm",
  strengths: "strengths",
  barcodes: "barcodes",
  source: "pageSource",
  language: "pageLanguage",
  route: "route",
  uses: "uses",
  warnings: "warnings",
  side_effects: "sideEffects",
  usual_doses: "usualDoses",
  price: "price",
  currency: "currency",
  leaflet: "leafletUrl",
} as const satisfies Partial<Record<ClinicColumn, Field>>;

function keysByWord(...labels: Record<string, string>[]): Map<string, string> {
  const pairs = labels.flatMap((some) => Object.entries(some));
  return new Map(pairs.flatMap(([key, label]) => [key, label].map((word) => [bare(word), key])));
}

/** Cells that hold one of a list may give its key, or its label in either language. */
const CHOICES: Partial<Record<ClinicColumn, Map<string, string>>> = {
  category: keysByWord(english.categories, portuguese.categories, { brand: "marca" }),
  purposes: keysByWord(english.purposes, portuguese.purposes),
  level: keysByWord(english.levels, portuguese.levels),
  forms: keysByWord(englishForms.forms, portugueseForms.forms),
  language: keysByWord({ en: "English", "pt-BR": "português" }, { en: "inglês", "pt-BR": "pt" }),
  system: keysByWord({ icd10: "CID-10", icd10cm: "ICD-10-CM", clinic: "clínica" }),
  retired: keysByWord(
    { yes: "sim", no: "não" },
    { yes: "true", no: "false" },
    { yes: "1", no: "0" },
  ),
};

export function choiceIn(column: ClinicColumn, written: string): string {
  return CHOICES[column]?.get(bare(written)) ?? written;
}
