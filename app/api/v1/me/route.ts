import { meChangeSchema, meSchema } from "@/lib/accounts/schema";
import { getMe, updateMe } from "@/lib/accounts/server/me";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "The account that is asking",
  permission: "account:read",
  answer: meSchema,
  handle: ({ actor }) => getMe(actor),
});

export const PATCH = route({
  summary: "Change the language of this account's reminders and mail",
  permission: "account:edit",
  body: meChangeSchema,
  answer: meSchema,
  handle: ({ actor, body }) => updateMe(actor, body),
});
