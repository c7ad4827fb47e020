import { route } from "@/lib/platform/http/route";
import { unsubscribe } from "@/lib/reminders/server/subscriptions";

export const DELETE = route({
  summary: "Stop pushing to a browser",
  permission: "devices:manage",
  handle: ({ actor, params }) => unsubscribe(actor, params.id),
});
