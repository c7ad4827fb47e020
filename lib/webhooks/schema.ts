import { z } from "zod";
import { instant, text, uuid } from "@/lib/platform/http/fields";
import { MAX_URL_LENGTH } from "./vocabulary";

export const newWebhookSchema = z.object({
  id: uuid.optional(),
  url: text(MAX_URL_LENGTH).refine(URL.canParse, "Must be a whole address, with https://"),
});

export const webhookSchema = z.object({ id: uuid, url: z.string(), createdAt: instant });

export const madeWebhookSchema = webhookSchema.extend({
  secret: z.string().nullable().describe("Shown only once: null when the request is a replay"),
});

export const deliverySchema = z.object({
  id: uuid,
  type: z.string(),
  createdAt: instant,
  state: z.enum(["waiting", "delivered", "givenUp"]),
  attempts: z.int(),
  outcome: z.string().nullable().describe("The last status, or blocked, timeout or unreachable"),
  sendAt: instant.nullable(),
});

export type NewWebhook = z.infer<typeof newWebhookSchema>;
export type Webhook = z.infer<typeof webhookSchema>;
export type MadeWebhook = z.infer<typeof madeWebhookSchema>;
export type Delivery = z.infer<typeof deliverySchema>;
