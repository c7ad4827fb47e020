import { z } from "zod";
import { FORMS } from "@/lib/medications/vocabulary";
import { toGtin } from "@/lib/platform/codes/gtin";
import { text, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { CATALOG_LIMITS as LIMITS, CATALOGS, CATEGORIES, LEVELS, ORIGINS } from "./vocabulary";
import { PURPOSES, SUGGESTION_STATES, SYSTEMS } from "./vocabulary";

export const catalogSchema = z.enum(CATALOGS);

export const barcodeSchema = z
  .string()
  .max(30)
  .refine((code) => toGtin(code) !== null, "Must be a GTIN: 8, 12, 13 or 14 digits that check")
  .overwrite((code) => toGtin(code) ?? code);

/** An exact decimal, in a unit such as mg, mcg, g, unit, %, mg/mL, unit/mL or mcg/dose. */
const strengthSchema = z.object({ amount: z.string(), unit: z.string() });

/** What an admin wrote or imported about a medicine. What nobody supplied is null or empty. */
const pageSchema = z.object({
  source: z.string(),
  language: z.enum(LOCALES).nullable(),
  route: z.string().nullable(),
  uses: z.string().nullable(),
  warnings: z.string().nullable(),
  sideEffects: z.array(z.string()),
  usualDoses: z.string().nullable(),
  price: z.object({ amount: z.string(), currency: z.string() }).nullable(),
  leafletUrl: z.string().nullable(),
  leafletFileId: uuid.nullable().describe("A PDF at /api/v1/catalog/files/{id}"),
  photoFileId: uuid.nullable().describe("An image at /api/v1/catalog/files/{id}"),
});

export const entrySchema = z.object({
  id: uuid.describe("Made from system and code: the same on every installation"),
  catalog: catalogSchema,
  system: z.enum(SYSTEMS),
  code: z.string(),
  name: z.string().describe("In the language asked for, or else the one that matched"),
  names: z.object({ en: z.string().nullable(), "pt-BR": z.string().nullable() }),
  synonyms: z.array(z.string()),
  level: z.enum(LEVELS),
  parentId: uuid.nullable().describe("Of a condition"),
  origin: z.enum(ORIGINS),
  source: z.string(),
  retired: z.boolean(),
  replacedById: uuid.nullable(),
  rxcui: z.string().nullable(),
  category: z.enum(CATEGORIES).nullable(),
  purposes: z.array(z.enum(PURPOSES)),
  ingredients: z.array(z.object({ name: z.string(), strength: strengthSchema.nullable() })),
  forms: z.array(z.enum(FORMS)),
  doseForm: z.string().nullable().describe("The source's own words, as Oral Tablet"),
  strengths: z.array(strengthSchema).describe("Common ones; a product's own is in ingredients"),
  barcodes: z.array(z.string()).describe("GTINs, as 14 digits"),
  page: pageSchema.nullable(),
  version: z.int().describe("The catalogue's version in which it last changed"),
});

export const entryDetailSchema = entrySchema.extend({
  parents: z.array(entrySchema).describe("From the chapter down; or a product's ingredients"),
  childCount: z.int(),
  replacedBy: entrySchema.nullable().describe("The entry in use at the end of the chain"),
  equivalents: z
    .array(entrySchema)
    .describe("The same ingredients; and where it names strength and form, those too"),
  knownStrengths: z.array(strengthSchema).describe("Of its one ingredient, in every product"),
});

const locale = z.enum(LOCALES).optional();

/** With no `q` it browses. */
export const searchSchema = pageQuerySchema.extend({
  q: text(LIMITS.query).default(""),
  locale,
  category: z.enum(CATEGORIES).optional(),
  purpose: z.enum(PURPOSES).optional(),
  level: z.enum(LEVELS).optional(),
  origin: z.enum(ORIGINS).optional(),
  parent: z
    .union([uuid, z.literal("none")])
    .optional()
    .describe("The entries just beneath this one; none gives the top"),
  retired: z.enum(["hide", "show", "only"]).default("hide"),
  limit: z.coerce.number().int().min(1).max(1000).default(25),
});

export const searchAnswerSchema = z.object({
  items: z.array(entrySchema),
  next: z.string().nullable(),
  corrected: z.string().nullable().describe("What was searched in place of a typo"),
});

export const localeQuerySchema = z.object({ locale });

export const lookupSchema = z.union([
  z.object({ id: uuid, locale }),
  z.object({ barcode: barcodeSchema, locale }),
  z.object({
    catalog: catalogSchema,
    code: text(LIMITS.code),
    system: z.enum(SYSTEMS).optional(),
    locale,
  }),
]);

export const syncSchema = pageQuerySchema.extend({
  catalog: catalogSchema,
  hash: text(64).nullish().describe("From the first page of the last whole sync"),
  held: z.array(uuid).max(LIMITS.wanted).default([]).describe("Extra entries: sent if changed"),
  wanted: z.array(uuid).max(LIMITS.wanted).default([]).describe("Extra entries: always sent"),
  locale,
});

export const syncAnswerSchema = z.object({
  hash: z.string(),
  reset: z.boolean().describe("The hash was unknown, so the whole part is sent"),
  items: z.array(entrySchema),
  next: z.string().nullable(),
});

/** A missing entry (name), a barcode for an entry or a name, or a correction (entry and note). */
export const newSuggestionSchema = z
  .object({
    id: uuid.optional(),
    catalog: catalogSchema.default("medicines"),
    name: text(LIMITS.term).min(1).optional(),
    entryId: uuid.optional(),
    barcode: barcodeSchema.optional(),
    note: text(LIMITS.note).min(1).optional(),
  })
  .refine(
    ({ name, entryId, barcode, note }) => (entryId ? barcode || note : name),
    "Give a name, or an entryId with a barcode or a note",
  )
  .refine(({ catalog, barcode }) => catalog === "medicines" || !barcode, {
    path: ["barcode"],
    message: "Only a medicine has one",
  });

export const suggestionSchema = z.object({
  id: uuid,
  catalog: catalogSchema,
  name: z.string().nullable(),
  entry: entrySchema.nullable(),
  barcode: z.string().nullable(),
  note: z.string().nullable(),
  state: z.enum(SUGGESTION_STATES),
  at: z.string(),
});

export type Strength = z.infer<typeof strengthSchema>;
export type MedicinePage = z.infer<typeof pageSchema>;
export type Entry = z.infer<typeof entrySchema>;
export type EntryDetail = z.infer<typeof entryDetailSchema>;
export type Search = z.infer<typeof searchSchema>;
export type SearchAnswer = z.infer<typeof searchAnswerSchema>;
export type Lookup = z.infer<typeof lookupSchema>;
export type SyncRequest = z.infer<typeof syncSchema>;
export type SyncAnswer = z.infer<typeof syncAnswerSchema>;
export type NewSuggestion = z.infer<typeof newSuggestionSchema>;
export type Suggestion = z.infer<typeof suggestionSchema>;
