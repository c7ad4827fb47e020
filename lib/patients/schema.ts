import { z } from "zod";
import { jumpedDosesSchema, suspensionSchema, zoneVersionSchema } from "@/lib/dosing/schema";
import { whySchema } from "@/lib/history/schema";
import { instant, localDate, text, timeOfDay, timeZone, uuid } from "@/lib/platform/http/fields";

const settingsSchema = z.object({
  name: text(200).min(1),
  birthDate: localDate.nullable(),
  timeZone,
  escalateAfterMinutes: z.int().min(1).max(1440),
  wakeAt: timeOfDay,
  breakfastAt: timeOfDay,
  lunchAt: timeOfDay,
  dinnerAt: timeOfDay,
  bedAt: timeOfDay,
  repeatMinutes: z.int().min(1).max(60),
  repeatCount: z.int().min(0).max(3),
  namesInNotifications: z.boolean(),
  ringSeconds: z.int().min(5).max(300),
  vibrate: z.boolean(),
  readAloud: z.boolean(),
  simpleMode: z.boolean(),
});

export const patientSchema = settingsSchema.extend({
  id: uuid,
  zones: z.array(zoneVersionSchema).describe("Every zone so far, oldest first"),
  suspensions: z.array(suspensionSchema).optional().describe("The times without alarms"),
});

export const patientChangeSchema = settingsSchema.partial().extend({
  // A record may still hold a wait from before there were these limits.
  escalateAfterMinutes: z.int().min(5).max(60).optional(),
  zoneFrom: instant.optional().describe("When the new zone began to hold. Now, unless given"),
  jumpedDoses: jumpedDosesSchema.optional(),
  mutationId: uuid.optional(),
  why: whySchema,
  seen: settingsSchema
    .partial()
    .optional()
    .describe(
      "The values that are being replaced. Refused with 409 where one has changed meanwhile",
    ),
});

export type Settings = z.infer<typeof settingsSchema>;
export type Patient = z.infer<typeof patientSchema>;
export type PatientChange = z.infer<typeof patientChangeSchema>;
export type Routine = Pick<Patient, "wakeAt" | "breakfastAt" | "lunchAt" | "dinnerAt" | "bedAt">;
