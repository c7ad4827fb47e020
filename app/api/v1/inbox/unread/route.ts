import { unreadSchema } from "@/lib/notifications/schema";
import { countUnread } from "@/lib/notifications/server/inbox";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Count this account's unread notices",
  permission: "inbox:use",
  answer: unreadSchema,
  handle: ({ actor }) => countUnread(actor),
});
