import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { madeWebhookSchema, newWebhookSchema, webhookSchema } from "@/lib/webhooks/schema";
import { addWebhook, listWebhooks } from "@/lib/webhooks/server/manage";

export const GET = route({
  summary: "List the webhooks. Always one page",
  permission: "webhooks:manage",
  answer: pageOf(webhookSchema),
  handle: ({ actor }) => listWebhooks(actor),
});

export const POST = route({
  summary: "Have an address told of every change to a visit",
  permission: "webhooks:manage",
  body: newWebhookSchema,
  answer: madeWebhookSchema,
  makes: true,
  handle: ({ actor, body }) => addWebhook(actor, body),
});
