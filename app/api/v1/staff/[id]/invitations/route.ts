import { renewalSchema, staffInvitationSchema } from "@/lib/accounts/schema";
import { inviteAgain } from "@/lib/accounts/server/invitations";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Make an invitation again, which ends the earlier one",
  permission: "accounts:administer",
  body: renewalSchema,
  answer: staffInvitationSchema,
  makes: true,
  handle: ({ actor, params, body }) => inviteAgain(actor, params.id, body),
});
