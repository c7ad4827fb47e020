import { z } from "zod";
import { text, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import { LOCALES } from "@/lib/platform/i18n/locales";
import { FIELDS } from "./content";
import { fieldsSchema } from "./fields";
import { catalogSchema } from "./schema";
import { CATALOG_LIMITS as LIMITS, FORMATS, IMPORT_STATES, SKIP_CODES } from "./vocabulary";
import { SUGGESTION_STATES, VERSION_CAUSES } from "./vocabulary";

export const newEntrySchema = fieldsSchema.extend({
  catalog: catalogSchema,
  code: text(LIMITS.code).min(1).optional().describe("Made from the name if left out"),
});

export const entryEditSchema = fieldsSchema.extend({
  retired: z.boolean().optional(),
  replacedById: uuid.nullish(),
  baseVersion: z.int().optional().describe("The entry's version; 409 if it has changed since"),
});

export const catalogQuerySchema = z.object({ catalog: catalogSchema });
export const versionsQuerySchema = pageQuerySchema.extend({ catalog: catalogSchema });

export const summarySchema = z.object({
  version: z.int(),
  hash: z.string(),
  starter: z.int(),
  clinic: z.int(),
  imported: z.int(),
  retired: z.int(),
  openSuggestions: z.int(),
});

export const versionSchema = z.object({
  id: uuid,
  number: z.int(),
  hash: z.string(),
  cause: z.enum(VERSION_CAUSES),
  label: z.string(),
  added: z.int(),
  changed: z.int(),
  at: z.string(),
  by: z.string().nullable(),
});

export const differenceSchema = z.object({
  entryId: uuid,
  code: z.string(),
  name: z.string(),
  isAdded: z.boolean(),
  fields: z.array(
    z.object({
      field: z.enum(FIELDS),
      before: z.string().nullable(),
      after: z.string().nullable(),
    }),
  ),
});

export const importQuerySchema = z.object({
  catalog: catalogSchema,
  name: text(200).default("").describe("The file's name, for the list of versions"),
  encoding: text(40).optional().describe("The code page of a file that is not Unicode"),
  retireMissing: z.stringbool().default(false),
});

export const importSchema = z.object({
  id: uuid,
  catalog: catalogSchema,
  fileName: z.string(),
  state: z.enum(IMPORT_STATES),
  percent: z.int().describe("Of the state that it is in"),
  format: z.enum(FORMATS).nullable(),
  assumedEncoding: z.string().nullable(),
  unknownColumns: z.array(z.string()),
  added: z.int(),
  changed: z.int(),
  unchanged: z.int(),
  skipped: z.int(),
  skips: z.array(
    z.object({
      line: z.int(),
      code: z.enum(SKIP_CODES),
      column: z.string().nullable(),
      reason: z.string(),
    }),
  ),
  fault: z.object({ code: z.string(), line: z.int().nullable(), detail: z.string() }).nullable(),
  startedAt: z.string(),
});

export const suggestionsQuerySchema = pageQuerySchema.extend({
  catalog: catalogSchema.optional(),
  state: z.enum(SUGGESTION_STATES).default("open"),
  locale: z.enum(LOCALES).optional(),
});

export const decisionSchema = z.object({
  state: z.enum(SUGGESTION_STATES).describe("open takes a rejection back"),
  name: text(LIMITS.term).min(1).optional().describe("In place of the suggested one"),
  entryId: uuid.optional().describe("Ties the barcode, or the name as a synonym, to this entry"),
  locale: z.enum(LOCALES).default("en").describe("The language of the name"),
});

export const exportQuerySchema = z.object({
  catalog: catalogSchema,
  part: z.enum(["all", "own"]).default("all").describe("own: the clinic's entries and pages"),
});

export type NewEntry = z.infer<typeof newEntrySchema>;
export type EntryEdit = z.infer<typeof entryEditSchema>;
export type Summary = z.infer<typeof summarySchema>;
export type Version = z.infer<typeof versionSchema>;
export type Difference = z.infer<typeof differenceSchema>;
export type ImportQuery = z.infer<typeof importQuerySchema>;
export type ImportJob = z.infer<typeof importSchema>;
export type SuggestionsQuery = z.infer<typeof suggestionsQuerySchema>;
export type Decision = z.infer<typeof decisionSchema>;
export type ExportQuery = z.infer<typeof exportQuerySchema>;
