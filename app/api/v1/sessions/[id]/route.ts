import { endSession } from "@/lib/accounts/server/sessions";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Sign a device out",
  permission: "account:edit",
  handle: ({ actor, params }) => endSession(actor, params.id),
});
