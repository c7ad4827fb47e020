import { dutyChoiceSchema } from "@/lib/duty/schema";
import { getDutyChoice, setDutyChoice } from "@/lib/duty/server/choice";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "How long before their day begins this clinician is reminded",
  permission: "duty:choose",
  answer: dutyChoiceSchema,
  handle: ({ actor }) => getDutyChoice(actor),
});

export const PUT = route({
  summary: "Choose this clinician's duty reminder",
  permission: "duty:choose",
  body: dutyChoiceSchema,
  answer: dutyChoiceSchema,
  handle: ({ actor, body }) => setDutyChoice(actor, body),
});
