import { inboxEntrySchema } from "@/lib/notifications/schema";
import { listInbox } from "@/lib/notifications/server/inbox";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List this account's notices, newest first",
  permission: "inbox:use",
  query: pageQuerySchema,
  answer: pageOf(inboxEntrySchema),
  handle: ({ actor, query }) => listInbox(actor, query),
});
