import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { deliverySchema } from "@/lib/reminders/schema";
import { listDeliveries } from "@/lib/reminders/server/deliveries";

export const GET = route({
  summary: "List the pushes to this account's browsers, newest first",
  permission: "devices:manage",
  query: pageQuerySchema,
  answer: pageOf(deliverySchema),
  handle: ({ actor, query }) => listDeliveries(actor, query),
});
