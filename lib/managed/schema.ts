import { z } from "zod";
import { instant, uuid } from "@/lib/platform/http/fields";
import { isPinShaped, PIN_LENGTH } from "./vocabulary";

export const unlockSchema = z.object({ id: uuid, until: instant });

export const managementSchema = z.object({
  id: uuid.describe("The patient's id"),
  manager: z.object({ id: uuid, name: z.string() }).describe("The primary carer's account"),
  since: instant,
  pin: z.enum(["none", "set", "blocked"]),
  unlock: unlockSchema.nullable().describe("The last time that the PIN opened a session"),
});

export const pinBodySchema = z.object({
  pin: z.string().refine(isPinShaped, `Must be ${PIN_LENGTH.min} to ${PIN_LENGTH.max} digits`),
});

export type Management = z.infer<typeof managementSchema>;
export type Unlock = z.infer<typeof unlockSchema>;
