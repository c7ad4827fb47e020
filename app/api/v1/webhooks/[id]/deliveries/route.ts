import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { deliverySchema } from "@/lib/webhooks/schema";
import { listDeliveries } from "@/lib/webhooks/server/manage";

export const GET = route({
  summary: "List a webhook's deliveries, newest first",
  permission: "webhooks:manage",
  query: pageQuerySchema,
  answer: pageOf(deliverySchema),
  handle: ({ actor, params, query }) => listDeliveries(actor, params.id, query),
});
