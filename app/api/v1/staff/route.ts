import { colleagueSchema, newColleagueSchema, staffInvitationSchema } from "@/lib/accounts/schema";
import { inviteColleague } from "@/lib/accounts/server/invitations";
import { listStaff } from "@/lib/accounts/server/staff";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Everyone who has a job at the clinic",
  permission: "accounts:administer",
  query: pageQuerySchema,
  answer: pageOf(colleagueSchema),
  handle: ({ actor, query }) => listStaff(actor, query),
});

export const POST = route({
  summary: "Invite a colleague by a one-time link",
  permission: "accounts:administer",
  body: newColleagueSchema,
  answer: staffInvitationSchema,
  makes: true,
  handle: ({ actor, body }) => inviteColleague(actor, body),
});
