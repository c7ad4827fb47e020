import { changeChoices, getChoices } from "@/lib/escalation/server/choices";
import { choicesChangeSchema, choicesSchema } from "@/lib/notifications/schema";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Which notices about this patient the caller gets",
  permission: "notices:read",
  answer: choicesSchema,
  handle: ({ actor, params }) => getChoices(actor, params.patientId),
});

export const PATCH = route({
  summary: "Choose which notices about this patient to get",
  permission: "notices:choose",
  body: choicesChangeSchema,
  answer: choicesSchema,
  handle: ({ actor, params, body }) => changeChoices(actor, params.patientId, body),
});
