import { z } from "zod";
import { suspensionSchema } from "@/lib/dosing/schema";
import { instant, text, uuid } from "@/lib/platform/http/fields";
import { MAX_SUSPENSION_REASON_LENGTH } from "./vocabulary";

const { until } = suspensionSchema.shape;

// Strict: a misspelt "until" must not quietly turn alarms off for good.
export const newSuspensionSchema = z.strictObject({
  id: uuid.optional(),
  from: instant.optional().describe("Now, unless given. It may lie in the past"),
  until: until.optional(),
  reason: text(MAX_SUSPENSION_REASON_LENGTH).min(1).describe("hospital, inCare, or any words"),
});

export const suspensionChangeSchema = z.strictObject({
  until: until.optional(),
  withdrawn: z.boolean().optional().describe("True takes it back whole, and false restores it"),
  seen: z
    .strictObject({ until })
    .optional()
    .describe("409 where the end has changed meanwhile, unless this brings alarms back sooner"),
  mutationId: uuid.optional(),
});

export const storedSuspensionSchema = suspensionSchema.extend({ withdrawn: z.boolean() });

export type NewSuspension = z.infer<typeof newSuspensionSchema>;
export type SuspensionChange = z.infer<typeof suspensionChangeSchema>;
export type StoredSuspension = z.infer<typeof storedSuspensionSchema>;
