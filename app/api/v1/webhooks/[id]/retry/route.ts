import { route } from "@/lib/platform/http/route";
import { sendAgain } from "@/lib/webhooks/server/manage";

export const POST = route({
  summary: "Send again all that has failed",
  permission: "webhooks:manage",
  handle: ({ actor, params }) => sendAgain(actor, params.id),
});
