import { z } from "zod";
import { instant, text, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import { type FieldName, FIELDS, MAX_WHY_LENGTH, SUBJECTS, VERBS } from "./vocabulary";

export const whySchema = text(MAX_WHY_LENGTH)
  .optional()
  .describe("The reason for the change, kept in the record's history");

const fieldChangeSchema = z.object({
  name: z.enum(Object.keys(FIELDS) as FieldName[]),
  before: z.unknown().describe("Null where there was none"),
  after: z.unknown(),
});

export const historyEntrySchema = z.object({
  id: z.string(),
  at: instant,
  by: z.object({ id: uuid, name: z.string() }).nullable().describe("Null: Careloop itself"),
  withPin: z.boolean().describe("A carer did it on the patient's phone"),
  subject: z.enum(SUBJECTS),
  subjectId: z.string(),
  verb: z.enum(VERBS),
  medicationId: uuid.nullable(),
  label: z.string().nullable(),
  fields: z.array(fieldChangeSchema),
  why: z.string().nullable(),
});

export const historyQuerySchema = pageQuerySchema.extend({
  medicationId: uuid.optional(),
  doses: z.enum(["true", "false"]).optional().describe("False leaves out the answers to doses"),
});

export type FieldChange = z.infer<typeof fieldChangeSchema>;
export type HistoryEntry = z.infer<typeof historyEntrySchema>;
export type HistoryQuery = z.infer<typeof historyQuerySchema>;
export type LastEdit = Pick<HistoryEntry, "by" | "at">;
