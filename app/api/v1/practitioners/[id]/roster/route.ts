import { newRosterSchema, rosterSchema } from "@/lib/clinic/schema";
import { getRoster, putRoster } from "@/lib/clinic/server/rosters";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A practitioner's roster, with their leave",
  permission: "diary:read",
  answer: rosterSchema,
  handle: ({ actor, params }) => getRoster(actor, params.id),
});

export const PUT = route({
  summary: "Replace a roster: one's own, or as an admin anybody's",
  permission: "roster:edit",
  body: newRosterSchema,
  answer: rosterSchema,
  handle: ({ actor, params, body }) => putRoster(actor, params.id, body),
});
