import { passwordChangeSchema, securitySchema } from "@/lib/accounts/schema";
import { changePassword, getSecurity } from "@/lib/accounts/server/security";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Whether a password is set, and how many recovery codes are left",
  permission: "account:read",
  answer: securitySchema,
  handle: ({ actor }) => getSecurity(actor),
});

export const PUT = route({
  summary: "Change the password, and sign all other devices out",
  permission: "account:edit",
  body: passwordChangeSchema,
  handle: ({ actor, body }) => changePassword(actor, body),
});
