import { entrySchema, termsSchema } from "@/lib/booking/waitlist/schema";
import { getEntry, joinList, leaveList } from "@/lib/booking/waitlist/server/entries";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A visit's entry on the waiting list, with its latest offer",
  permission: "appointments:read",
  answer: entrySchema,
  handle: ({ actor, params }) => getEntry(actor, params.id),
});

export const PUT = route({
  summary: "Ask to be offered a sooner time, or change what suits",
  permission: "appointments:book",
  body: termsSchema,
  answer: entrySchema,
  handle: ({ actor, params, body }) => joinList(actor, params.id, body),
});

export const DELETE = route({
  summary: "Leave the waiting list",
  permission: "appointments:book",
  handle: ({ actor, params }) => leaveList(actor, params.id),
});
