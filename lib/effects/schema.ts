import { z } from "zod";
import { instant, localDate, text, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import {
  effectKey,
  MAX_CHECKLIST_LENGTH,
  MAX_EFFECT_NAME_LENGTH,
  MAX_EFFECT_NOTE_LENGTH,
  MAX_EFFECTS_IN_REPORT,
  SEVERITIES,
} from "./vocabulary";

export const severitySchema = z.enum(SEVERITIES);
export const effectNameSchema = text(MAX_EFFECT_NAME_LENGTH).min(1);

export const checklistSchema = z.object({
  id: uuid,
  medicationId: uuid,
  names: z.array(z.string()),
});

const namesSchema = z.array(effectNameSchema).max(MAX_CHECKLIST_LENGTH).default([]);
const mutationId = uuid.optional().describe("The same one sent again changes nothing");

export const checklistChangeSchema = z.object({
  mutationId,
  add: namesSchema,
  remove: namesSchema,
});

const effectSchema = z.object({ name: effectNameSchema, severity: severitySchema });
const effectsSchema = z
  .array(effectSchema)
  .min(1)
  .max(MAX_EFFECTS_IN_REPORT)
  .refine(
    (effects) => new Set(effects.map(({ name }) => effectKey(name))).size === effects.length,
    "Names a side effect twice",
  );
const noteSchema = text(MAX_EFFECT_NOTE_LENGTH).nullable();

export const effectReportSchema = z.object({
  id: uuid,
  medicationId: uuid.nullable().describe("Null where the person could not say which medicine"),
  at: instant,
  effects: z.array(effectSchema),
  note: z.string().nullable(),
  reportedById: uuid.nullable(),
  version: z.int(),
});

export const newEffectReportSchema = z.object({
  id: uuid.optional(),
  medicationId: uuid.nullish(),
  at: instant.optional().describe("When it was felt. Now, unless given"),
  effects: effectsSchema,
  note: noteSchema.optional(),
});

export const effectReportChangeSchema = z.object({
  mutationId,
  baseVersion: z.int().optional().describe("Refuse this if the report is at another version"),
  at: instant.optional(),
  effects: effectsSchema.optional(),
  note: noteSchema.optional(),
  removed: z.boolean().optional().describe("True removes the report, and false brings it back"),
});

export const effectReportsQuerySchema = pageQuerySchema.extend({
  medicationId: uuid.optional(),
  from: localDate.optional(),
  to: localDate.optional(),
});

export type Effect = z.infer<typeof effectSchema>;
export type Checklist = z.infer<typeof checklistSchema>;
export type ChecklistChange = z.infer<typeof checklistChangeSchema>;
export type EffectReport = z.infer<typeof effectReportSchema>;
export type NewEffectReport = z.infer<typeof newEffectReportSchema>;
export type EffectReportChange = z.infer<typeof effectReportChangeSchema>;
export type EffectReportsQuery = z.infer<typeof effectReportsQuerySchema>;
