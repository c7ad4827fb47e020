import { linkChangeSchema, linkSchema } from "@/lib/circle/schema";
import { endLink } from "@/lib/circle/server/end";
import { changeLink } from "@/lib/circle/server/links";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Change a carer's role, or make them the primary one",
  permission: "circle:manage",
  body: linkChangeSchema,
  answer: linkSchema,
  handle: ({ actor, params, body }) => changeLink(actor, params.patientId, params.id, body),
});

export const DELETE = route({
  summary: "Revoke a carer, or decline someone who answered",
  permission: "circle:end",
  handle: ({ actor, params }) => endLink(actor, params.patientId, params.id),
});
