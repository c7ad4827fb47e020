import { route } from "@/lib/platform/http/route";
import { newChoiceSchema } from "@/lib/visit-reminders/schema";
import { chooseReminders } from "@/lib/visit-reminders/server/choices";

export const PUT = route({
  summary: "Choose when a visit rings, or with the patient's own id when all of them do",
  permission: "appointments:remind",
  body: newChoiceSchema,
  handle: ({ actor, params, body }) =>
    chooseReminders(actor, params.patientId, params.id, body.minutes),
});

export const DELETE = route({
  summary: "Go back to the usual reminders",
  permission: "appointments:remind",
  handle: ({ actor, params }) => chooseReminders(actor, params.patientId, params.id, null),
});
