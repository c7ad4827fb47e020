import type { Coded } from "./identity";
import type { Category, Level } from "./vocabulary";

/** All that a version can change about an entry. */
export interface Content {
  nameEn: string | null;
  namePt: string | null;
  synonyms: string[];
  level: Level;
  retired: boolean;
  replacedById: string | null;
  rxcui: string | null;
  category: Category | null;
  purposes: string[];
  ingredients: string[];
  forms: string[];
  doseForm: string | null;
  strengths: string[];
  barcodes: string[];
  pageSource: string | null;
  pageLanguage: string | null;
  route: string | null;
  uses: string | null;
  warnings: string | null;
  sideEffects: string[];
  usualDoses: string | null;
  price: string | null;
  currency: string | null;
  leafletUrl: string | null;
  leafletFileId: string | null;
  photoFileId: string | null;
}

export type Field = keyof Content;

export const BLANK: Content = {
  nameEn: null,
  namePt: null,
  synonyms: [],
  level: "category",
  retired: false,
  replacedById: null,
  rxcui: null,
  category: null,
  purposes: [],
  ingredients: [],
  forms: [],
  doseForm: null,
  strengths: [],
  barcodes: [],
  pageSource: null,
  pageLanguage: null,
  route: null,
  uses: null,
  warnings: null,
  sideEffects: [],
  usualDoses: null,
  price: null,
  currency: null,
  leafletUrl: null,
  leafletFileId: null,
  photoFileId: null,
};

export const FIELDS = Object.keys(BLANK) as Field[];

/** What a file, an admin or the starter set says of one entry. Other fields stay as they are. */
export interface Draft extends Coded {
  /**
   * "replace" sets the fields. "update" does too, but only adds to synonyms and barcodes.
   * "fill" adds to those as well, and sets only fields that are empty.
   */
  mode: "replace" | "update" | "fill";
  fields: Partial<Content>;
  /** Its line in a file. */
  line?: number;
}
