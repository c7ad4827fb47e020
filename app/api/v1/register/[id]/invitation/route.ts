import { route } from "@/lib/platform/http/route";
import { invitationSchema, newInvitationSchema } from "@/lib/registry/schema";
import { invitePatient, withdrawInvitation } from "@/lib/registry/server/invite";

export const PUT = route({
  summary: "Invite a registered patient to take their record over, in place of any earlier code",
  permission: "registry:invite",
  body: newInvitationSchema,
  answer: invitationSchema,
  handle: ({ actor, params, body }) => invitePatient(actor, params.id, body),
});

export const DELETE = route({
  summary: "Withdraw a patient's invitation",
  permission: "registry:invite",
  handle: ({ actor, params }) => withdrawInvitation(actor, params.id),
});
