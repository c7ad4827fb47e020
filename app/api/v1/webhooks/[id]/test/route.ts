import { route } from "@/lib/platform/http/route";
import { deliverySchema } from "@/lib/webhooks/schema";
import { sendTest } from "@/lib/webhooks/server/manage";

export const POST = route({
  summary: "Queue a test event",
  permission: "webhooks:manage",
  answer: deliverySchema,
  makes: true,
  handle: ({ actor, params }) => sendTest(actor, params.id),
});
