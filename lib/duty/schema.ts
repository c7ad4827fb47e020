import { z } from "zod";
import { MOST_DUTY_MINUTES } from "./vocabulary";

export const dutyChoiceSchema = z.object({
  minutesBefore: z.int().min(5).max(MOST_DUTY_MINUTES).nullable().describe("Null for no reminder"),
});

export type DutyChoice = z.infer<typeof dutyChoiceSchema>;
