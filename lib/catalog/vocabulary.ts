// Plain lists and limits, apart from the schemas so that screens can use them without zod.

export const CATALOGS = ["medicines", "conditions"] as const;

/** Whose codes these are. ICD-10-CM reuses codes of ICD-10 with other meanings, so it is apart. */
export const SYSTEMS = ["icd10", "icd10cm", "dron", "starter", "clinic"] as const;

/** Where an entry first came from. The starter set is model-written. */
export const ORIGINS = ["starter", "clinic", "imported"] as const;
export const STARTER_SOURCE = "Careloop starter set (model-written)";

export const CONDITION_LEVELS = ["chapter", "group", "category", "subcategory"] as const;
export const MEDICINE_LEVELS = ["ingredient", "product"] as const;
export const LEVELS = [...CONDITION_LEVELS, ...MEDICINE_LEVELS] as const;

export const CATEGORIES = ["generic", "brand", "herbal"] as const;

/** What a medicine is commonly for. A shelf to browse, not advice. */
export const PURPOSES = [
  "pain",
  "bloodPressure",
  "heart",
  "cholesterol",
  "bloodClots",
  "diabetes",
  "thyroid",
  "stomach",
  "infection",
  "allergy",
  "breathing",
  "mood",
  "sleep",
  "nerves",
  "memory",
  "bones",
  "inflammation",
  "urinary",
  "hormones",
  "eyes",
  "skin",
  "vitamins",
] as const;

export const VERSION_CAUSES = ["starter", "import", "edit", "suggestion"] as const;
export const SUGGESTION_STATES = ["open", "approved", "rejected"] as const;
export const IMPORT_STATES = ["reading", "storing", "done", "failed"] as const;

/** The files that can be imported: DATASUS's four, the CDC's, DrOn's two, and a clinic's own. */
export const FORMATS = [
  "cidChapters",
  "cidGroups",
  "cidCategories",
  "cidSubcategories",
  "icd10cm",
  "dronIngredients",
  "dronDrugs",
  "clinic",
] as const;

/** Why a row is left out, or an edit refused. */
export const SKIP_CODES = [
  "missing",
  "invalid",
  "extraCells",
  "duplicate",
  "noName",
  "noSource",
  "noCurrency",
  "notMedicine",
  "changesMeaning",
  "barcodeTaken",
] as const;

/** Code pages that the import screen offers. The command takes any. */
export const ENCODINGS = ["windows-1252", "windows-1250", "windows-1251", "cp850", "macintosh"];

export const CATALOG_LIMITS = {
  query: 200,
  name: 4000,
  code: 64,
  /** Of one synonym, ingredient or side effect. */
  term: 300,
  /** Of synonyms, ingredients, strengths, side effects or barcodes in one entry. */
  list: 100,
  pageText: 4000,
  note: 1000,
  /** How far the pages of one search reach. */
  results: 10_000,
  /** Entries that a device may ask for, beside its part. */
  wanted: 500,
  /** The clinic's entries in a device's part, oldest first. */
  clinicOnDevice: 2000,
  /** Holds for a file and, if it is packed, for its content. */
  fileBytes: 30 * 1024 * 1024,
  fileLines: 200_000,
  photoBytes: 10 * 1024 * 1024,
  leafletBytes: 10 * 1024 * 1024,
} as const;

export type Catalog = (typeof CATALOGS)[number];
export type System = (typeof SYSTEMS)[number];
export type Origin = (typeof ORIGINS)[number];
export type Level = (typeof LEVELS)[number];
export type Category = (typeof CATEGORIES)[number];
export type Purpose = (typeof PURPOSES)[number];
export type Format = (typeof FORMATS)[number];
export type SkipCode = (typeof SKIP_CODES)[number];
export type VersionCause = (typeof VERSION_CAUSES)[number];
