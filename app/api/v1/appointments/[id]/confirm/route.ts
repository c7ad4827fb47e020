import { appointmentSchema } from "@/lib/booking/schema";
import { confirmVisit } from "@/lib/booking/server/confirm";
import { route } from "@/lib/platform/http/route";
import { confirmationSchema } from "@/lib/visit-reminders/schema";

export const POST = route({
  summary: "Confirm that the patient will come",
  permission: "appointments:book",
  body: confirmationSchema,
  answer: appointmentSchema,
  handle: ({ actor, params, body }) => confirmVisit(actor, params.id, body),
});
