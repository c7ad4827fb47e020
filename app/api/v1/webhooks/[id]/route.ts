import { route } from "@/lib/platform/http/route";
import { removeWebhook } from "@/lib/webhooks/server/manage";

export const DELETE = route({
  summary: "Remove a webhook, with what waits for it",
  permission: "webhooks:manage",
  handle: ({ actor, params }) => removeWebhook(actor, params.id),
});
