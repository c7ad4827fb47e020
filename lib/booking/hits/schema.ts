import { z } from "zod";
import { uuid } from "@/lib/platform/http/fields";
import { appointmentSchema, slotSchema } from "../schema";
import { CAUSES } from "./causes";

export const hitQuerySchema = z.object({
  practitionerId: uuid.optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export const hitSchema = z.object({
  visit: appointmentSchema,
  patientName: z.string(),
  phone: z.string().nullable(),
  hasApp: z.boolean().describe("The patient or a guardian has an account, and gets notices"),
  causes: z.array(z.enum(CAUSES)),
});

export const hitListSchema = z.object({
  items: z.array(hitSchema).describe("The soonest ones"),
  total: z.int(),
});

export const alternativesSchema = z.object({
  same: slotSchema.nullable().describe("With the visit's practitioner"),
  other: slotSchema.nullable(),
});

export type HitQuery = z.infer<typeof hitQuerySchema>;
export type Hit = z.infer<typeof hitSchema>;
export type HitList = z.infer<typeof hitListSchema>;
export type Alternatives = z.infer<typeof alternativesSchema>;
