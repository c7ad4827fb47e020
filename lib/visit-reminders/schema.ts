import { z } from "zod";
import { instant, uuid } from "@/lib/platform/http/fields";
import { FEWEST_MINUTES, MAX_REMINDERS, MOST_MINUTES } from "./vocabulary";

export const reminderMinutesSchema = z
  .array(z.int().min(FEWEST_MINUTES).max(MOST_MINUTES))
  .max(MAX_REMINDERS)
  .describe("Minutes before the visit. Empty for no reminder");

export const newChoiceSchema = z.object({ minutes: reminderMinutesSchema });

export const reminderChoiceSchema = newChoiceSchema.extend({
  id: uuid.describe("A visit's, or the patient's own for all their visits"),
});

export const confirmationSchema = z.object({
  start: instant.optional().describe("The time that is confirmed. 409 if the visit has moved"),
});

export type ReminderChoice = z.infer<typeof reminderChoiceSchema>;
export type Confirmation = z.infer<typeof confirmationSchema>;
