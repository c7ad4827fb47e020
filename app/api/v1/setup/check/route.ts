import { linkTokenSchema } from "@/lib/accounts/schema";
import { checkSetupLink } from "@/lib/accounts/server/sign-up";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Say whether a first-admin link still works, without using it up",
  permission: "public",
  body: linkTokenSchema,
  handle: ({ body }) => checkSetupLink(body.token),
});
