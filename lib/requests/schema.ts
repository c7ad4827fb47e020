import { z } from "zod";
import { effectNameSchema, severitySchema } from "@/lib/effects/schema";
import { instant, text, timeOfDay, uuid } from "@/lib/platform/http/fields";
import { MAX_MESSAGE_LENGTH, REQUEST_STATES } from "./vocabulary";

const words = text(MAX_MESSAGE_LENGTH);

const wishSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("ranOut"), medicationId: uuid }),
  z
    .object({ kind: z.literal("changeTime"), medicationId: uuid, from: timeOfDay, to: timeOfDay })
    .refine(({ from, to }) => from !== to, { message: "Is the same as from", path: ["to"] }),
  z.object({
    kind: z.literal("sideEffect"),
    medicationId: uuid.nullish(),
    effect: effectNameSchema,
    severity: severitySchema,
  }),
  z.object({
    kind: z.literal("forgot"),
    medicationId: uuid,
    doseId: text(120),
    dueAt: instant,
    takenAt: instant.nullable().describe("Null: the dose was not taken"),
  }),
  z.object({ kind: z.literal("other"), medicationId: uuid.nullish() }),
]);

const person = z.object({ id: uuid, name: z.string() }).nullable();

export const careRequestSchema = z.object({
  id: uuid,
  medicationId: uuid.nullable(),
  wish: wishSchema,
  message: z.string().nullable(),
  state: z.enum(REQUEST_STATES),
  madeBy: person,
  madeAt: instant,
  answeredBy: person,
  answeredAt: instant.nullable(),
  reply: z.string().nullable(),
});

export const newRequestSchema = z
  .object({
    id: uuid.optional(),
    wish: wishSchema,
    message: words.optional(),
    madeAt: instant.optional().describe("Now, unless given"),
  })
  .refine(({ wish, message }) => wish.kind !== "other" || message, {
    message: "Is needed, to say what the request is",
    path: ["message"],
  });

export const decisionSchema = z.object({
  state: z.enum(["inReview", "approved", "rejected"]).describe("Approving applies the change"),
  reply: words.optional(),
});

export type Wish = z.infer<typeof wishSchema>;
export type WishOf<Kind extends Wish["kind"]> = Extract<Wish, { kind: Kind }>;
export type CareRequest = z.infer<typeof careRequestSchema>;
export type NewRequest = z.infer<typeof newRequestSchema>;
export type Decision = z.infer<typeof decisionSchema>;
