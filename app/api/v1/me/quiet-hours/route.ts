import { quietHoursSchema } from "@/lib/notifications/schema";
import { getQuietHours, setQuietHours } from "@/lib/notifications/server/quiet-hours";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "This account's quiet hours",
  permission: "inbox:use",
  answer: quietHoursSchema,
  handle: ({ actor }) => getQuietHours(actor),
});

export const PUT = route({
  summary: "Set this account's quiet hours",
  permission: "inbox:use",
  body: quietHoursSchema,
  answer: quietHoursSchema,
  handle: ({ actor, body }) => setQuietHours(actor, body),
});
