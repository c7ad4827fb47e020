import { appointmentSchema, cancellationSchema } from "@/lib/booking/schema";
import { cancelVisit } from "@/lib/booking/server/change";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Cancel a visit, or withdraw a request",
  permission: "appointments:book",
  body: cancellationSchema,
  answer: appointmentSchema,
  handle: ({ actor, params, body }) => cancelVisit(actor, params.id, body),
});
