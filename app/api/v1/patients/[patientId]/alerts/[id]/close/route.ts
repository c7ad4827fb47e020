import { alertSchema } from "@/lib/escalation/schema";
import { closeAlert } from "@/lib/escalation/server/answer";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Close an alert that has been dealt with",
  permission: "alerts:answer",
  answer: alertSchema,
  handle: ({ actor, params }) => closeAlert(actor, params.patientId, params.id),
});
