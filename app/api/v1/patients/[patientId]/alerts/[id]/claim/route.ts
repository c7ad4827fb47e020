import { alertSchema } from "@/lib/escalation/schema";
import { claimAlert, releaseAlert } from "@/lib/escalation/server/answer";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Say that you are on an alert. The first to say so has it",
  permission: "alerts:answer",
  answer: alertSchema,
  handle: ({ actor, params }) => claimAlert(actor, params.patientId, params.id),
});

export const DELETE = route({
  summary: "Let go of an alert, so that the other carers are asked",
  permission: "alerts:answer",
  answer: alertSchema,
  handle: ({ actor, params }) => releaseAlert(actor, params.patientId, params.id),
});
