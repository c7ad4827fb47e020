import { z } from "zod";
import { DOSE_STATUSES } from "@/lib/dosing/doses";
import { doseActionSchema, quantitySchema } from "@/lib/dosing/schema";
import { whySchema } from "@/lib/history/schema";
import { instant, localDate, text, uuid } from "@/lib/platform/http/fields";
import { pageQuerySchema } from "@/lib/platform/http/page";
import { dayNumber } from "@/lib/platform/time/days";
import { LONGEST_RANGE_DAYS, MAX_REASON_LENGTH } from "./vocabulary";

const range = { from: localDate, to: localDate };

function checkRange({ from, to }: { from: string; to: string }, context: z.RefinementCtx): void {
  const days = dayNumber(to) - dayNumber(from) + 1;
  const report = (message: string): void =>
    context.addIssue({ code: "custom", message, path: ["to"] });
  if (days < 1) report("Lies before from");
  if (days > LONGEST_RANGE_DAYS) report(`A range holds at most ${LONGEST_RANGE_DAYS} days`);
}

export const rangeQuerySchema = z.object(range).superRefine(checkRange);
const suspended = z
  .enum(["true", "false"])
  .optional()
  .describe("Also lists the unanswered doses of a suspension");
export const dosesQuerySchema = pageQuerySchema
  .extend({ ...range, suspended })
  .superRefine(checkRange);

export const doseEventsQuerySchema = pageQuerySchema.extend({
  from: localDate.optional(),
  to: localDate.optional(),
  medicationId: uuid.optional(),
});

export const listedDoseSchema = z.object({
  id: z.string(),
  medicationId: uuid,
  dueAt: instant,
  quantity: z.number(),
  status: z.enum([...DOSE_STATUSES, "suspended"]).describe("Suspended only with ?suspended=true"),
  takenAt: instant.nullable(),
  takenQuantity: z.number().nullable(),
  offSchedule: z.boolean(),
  suspended: z.boolean().describe("Due while alarms were suspended, so not counted in adherence"),
});

export const newDoseEventSchema = z
  .object({
    id: uuid.optional(),
    doseId: text(120).optional(),
    medicationId: uuid.optional().describe("In place of doseId, for an as-needed dose"),
    action: doseActionSchema,
    at: instant.optional().describe("Now, unless given"),
    dueAt: instant.optional().describe("When the device had the dose as due"),
    quantity: quantitySchema.optional(),
    reason: text(MAX_REASON_LENGTH).optional(),
    minutes: z.int().min(1).max(120).optional(),
    replaces: uuid.optional(),
    overLimit: z.boolean().optional().describe("Store it even past an as-needed limit"),
    why: whySchema,
  })
  .refine(({ doseId, medicationId }) => doseId || medicationId, {
    message: "Give a doseId, or a medicationId for an as-needed dose",
    path: ["doseId"],
  });

export type DosesQuery = z.infer<typeof dosesQuerySchema>;
export type DoseEventsQuery = z.infer<typeof doseEventsQuerySchema>;
export type ListedDose = z.infer<typeof listedDoseSchema>;
export type NewDoseEvent = z.infer<typeof newDoseEventSchema>;
