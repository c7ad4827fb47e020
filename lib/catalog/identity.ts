import { v5 as nameBasedId } from "uuid";
import type { Catalog, Level, System } from "./vocabulary";
import { wordsOf } from "./words";

const NAMESPACE = "6f1d3c52-8a47-4b0e-9d2a-5c7e41b9a3f8";
const ICD = /^([A-Z]\d[\dA-Z])\.?([\dA-Z]{0,4})$/;
const ICD_RANGE = /^[A-Z]\d[\dA-Z]-[A-Z]\d[\dA-Z]$/;
const LONGEST_MADE_CODE = 48;

export interface Coded {
  system: System;
  code: string;
}

/** The same on every installation, so that a record means the same wherever it is taken. */
export function entryId(catalog: Catalog, { system, code }: Coded): string {
  return nameBasedId(`${catalog}/${system}/${code.toLowerCase()}`, NAMESPACE);
}

/** An ICD-10 code or range as it is printed, with its dot. Null if it is none. */
export function toIcd(written: string): string | null {
  const code = written.toUpperCase();
  if (ICD_RANGE.test(code)) return code;
  const [, category, rest] = ICD.exec(code) ?? [];
  if (!category) return null;
  return rest ? `${category}.${rest}` : category;
}

export function levelOfIcd(code: string): Level {
  if (code.includes("-")) return "group";
  return code.includes(".") ? "subcategory" : "category";
}

/** For an entry that comes without a code. Names that differ late still get different ones. */
export function codeFromName(name: string): string {
  const code = wordsOf(name).join("-");
  if (code !== "" && code.length <= LONGEST_MADE_CODE) return code;
  return `${code.slice(0, LONGEST_MADE_CODE - 9)}-${nameBasedId(name, NAMESPACE).slice(0, 8)}`;
}

/** A code's shape says whose it is. Only ICD-10-CM has to be named. */
export function coded(catalog: Catalog, written: string, system?: System): Coded {
  if (catalog === "medicines") {
    if (/^(chebi|dron):\d+$/i.test(written)) return { system: "dron", code: written.toUpperCase() };
    return { system: /^starter:/i.test(written) ? "starter" : "clinic", code: written };
  }
  const icd = system === "clinic" ? null : toIcd(written);
  if (!icd) return { system: "clinic", code: written };
  return { system: system === "icd10cm" ? system : "icd10", code: icd };
}
