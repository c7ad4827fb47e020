import { sessionSchema } from "@/lib/accounts/schema";
import { listSessions } from "@/lib/accounts/server/sessions";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the devices that are signed in",
  permission: "account:read",
  query: pageQuerySchema,
  answer: pageOf(sessionSchema),
  handle: ({ actor, query }) => listSessions(actor, query),
});
