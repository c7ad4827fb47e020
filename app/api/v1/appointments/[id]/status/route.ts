import { appointmentSchema, stepSchema } from "@/lib/booking/schema";
import { stepVisit } from "@/lib/booking/server/steps";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Approve or decline a request, or take a visit one step through its day",
  permission: "diary:keep",
  body: stepSchema,
  answer: appointmentSchema,
  handle: ({ actor, params, body }) => stepVisit(actor, params.id, body),
});
