import { route } from "@/lib/platform/http/route";
import { markShown } from "@/lib/reminders/server/deliveries";

export const POST = route({
  summary: "Report that a device has shown a push",
  permission: "devices:manage",
  handle: ({ actor, params }) => markShown(actor, params.id),
});
