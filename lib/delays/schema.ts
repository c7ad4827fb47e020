import { z } from "zod";
import { instant, uuid } from "@/lib/platform/http/fields";
import { MOST_DELAY_MINUTES } from "./vocabulary";

export const newDelaySchema = z.object({
  minutes: z.int().min(0).max(MOST_DELAY_MINUTES).describe("0 takes a stated delay back"),
});

export const statedDelaySchema = newDelaySchema.extend({ practitionerId: uuid, until: instant });

export const visitDelaySchema = z.object({
  id: uuid.describe("The visit's"),
  revision: z.int().describe("The visit's, when this was told. It does not hold for another"),
  minutes: z.int(),
});

export type StatedDelay = z.infer<typeof statedDelaySchema>;
export type VisitDelay = z.infer<typeof visitDelaySchema>;
