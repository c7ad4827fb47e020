import { route } from "@/lib/platform/http/route";
import { deliverySchema } from "@/lib/reminders/schema";
import { sendTest } from "@/lib/reminders/server/deliveries";

export const POST = route({
  summary: "Send a test notification to a browser",
  permission: "devices:manage",
  answer: deliverySchema,
  makes: true,
  handle: ({ actor, params }) => sendTest(actor, params.id),
});
