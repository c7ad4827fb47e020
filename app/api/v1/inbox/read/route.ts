import { readingSchema, unreadSchema } from "@/lib/notifications/schema";
import { markRead } from "@/lib/notifications/server/inbox";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Mark notices as read",
  permission: "inbox:use",
  body: readingSchema,
  answer: unreadSchema,
  handle: ({ actor, body }) => markRead(actor, body),
});
