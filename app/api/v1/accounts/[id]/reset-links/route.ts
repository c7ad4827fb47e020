import { resetLinkSchema } from "@/lib/accounts/schema";
import { makeResetLink } from "@/lib/accounts/server/people";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Make a link that sets someone's password, and tell them so",
  permission: "accounts:administer",
  answer: resetLinkSchema,
  makes: true,
  handle: ({ actor, params }) => makeResetLink(actor, params.id),
});
