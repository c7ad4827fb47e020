import { z } from "zod";
import { LINK_ROLES } from "@/lib/platform/access/policy";
import { instant, localDate, text, timeZone, uuid } from "@/lib/platform/http/fields";
import { VIEWED_PARTS } from "./vocabulary";

const role = z.enum(LINK_ROLES);
const state = z.enum(["pending", "active", "ended"]);
const takesOver = z.boolean().describe("Hands a dependant's record over, in place of a link");

/** A link as the patient and their other carers see it. */
export const linkSchema = z.object({
  id: uuid,
  patientId: uuid,
  accountId: uuid,
  name: z.string(),
  email: z.string(),
  role,
  state,
  isPrimary: z.boolean(),
  takesOver,
  answeredAt: instant,
  acceptedAt: instant.nullable().describe("When consent was given"),
  acceptedById: uuid.nullable(),
  endedAt: instant.nullable(),
  endedById: uuid.nullable(),
});

/** A link as its carer sees it. Until it is accepted, it says nothing of the patient. */
export const ownLinkSchema = z.object({
  id: uuid,
  role,
  state,
  takesOver,
  answeredAt: instant,
  patientId: uuid.nullable(),
});

export const newLinkCodeSchema = z.object({
  role: role.default("family"),
  takesOver: takesOver.default(false),
});

export const linkCodeSchema = z.object({ code: z.string(), role, takesOver, expiresAt: instant });

export const linkAnswerSchema = z.object({
  id: uuid.optional(),
  code: z
    .string()
    .max(20)
    .transform((code) => code.replace(/[\s-]/g, ""))
    .pipe(z.string().regex(/^\d{6}$/, "Must be six digits")),
});

export const linkChangeSchema = z.object({
  role: role.optional(),
  isPrimary: z.literal(true).optional(),
});

export const newDependantSchema = z.object({
  id: uuid.optional(),
  name: text(200).min(1),
  birthDate: localDate.nullable().optional(),
  timeZone,
});

export const viewSchema = z.object({ part: z.enum(VIEWED_PARTS) });

/** What one person did to a record in one hour, by one permission. */
export const accessSchema = z.object({
  id: z.string(),
  accountId: uuid,
  name: z.string().nullable().describe("Null once that account is gone"),
  action: z
    .string()
    .describe("A permission, as doses:read, or a part that was shown, as view:today"),
  count: z.int(),
  at: instant.describe("The last time"),
});

export type Access = z.infer<typeof accessSchema>;
export type Link = z.infer<typeof linkSchema>;
export type OwnLink = z.infer<typeof ownLinkSchema>;
export type NewLinkCode = z.infer<typeof newLinkCodeSchema>;
export type LinkCode = z.infer<typeof linkCodeSchema>;
export type LinkAnswer = z.infer<typeof linkAnswerSchema>;
export type LinkChange = z.infer<typeof linkChangeSchema>;
export type NewDependant = z.infer<typeof newDependantSchema>;
