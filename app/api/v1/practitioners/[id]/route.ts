import { practitionerSchema, profileChangeSchema } from "@/lib/clinic/schema";
import { changeProfile } from "@/lib/clinic/server/practitioners";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change a profile: one's own, or as an admin anybody's",
  permission: "roster:edit",
  body: profileChangeSchema,
  answer: practitionerSchema,
  handle: ({ actor, params, body }) => changeProfile(actor, params.id, body),
});
