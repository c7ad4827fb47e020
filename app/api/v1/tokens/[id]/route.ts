import { revokeToken } from "@/lib/accounts/server/tokens";
import { route } from "@/lib/platform/http/route";

export const DELETE = route({
  summary: "Revoke an API token",
  permission: "account:edit",
  handle: ({ actor, params }) => revokeToken(actor, params.id),
});
