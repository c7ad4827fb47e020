import { z } from "zod";
import { WEEKDAYS } from "@/lib/dosing/vocabulary";
import { localDate } from "@/lib/platform/http/fields";
import { DAY_PARTS, REASONS } from "./best";
import { slotDaysQuerySchema, slotSchema } from "./schema";

function someOf(words: readonly string[]): z.ZodOptional<z.ZodString> {
  const word = `(${words.join("|")})`;
  const list = new RegExp(`^${word}(,${word}){0,${words.length - 1}}$`);
  return z
    .string()
    .regex(list, `Must be some of ${words.join(",")}`)
    .optional();
}

export const bestQuerySchema = slotDaysQuerySchema.omit({ to: true }).extend({
  from: localDate.optional(),
  weekdays: someOf(WEEKDAYS),
  parts: someOf(DAY_PARTS).describe("The afternoon begins at 12:00, and the evening at 17:00"),
});

export const bestSlotSchema = slotSchema.extend({ reasons: z.array(z.enum(REASONS)) });

export type BestQuery = z.infer<typeof bestQuerySchema>;
export type BestSlot = z.infer<typeof bestSlotSchema>;
