import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";
import { reminderChoiceSchema } from "@/lib/visit-reminders/schema";
import { listChoices } from "@/lib/visit-reminders/server/choices";

export const GET = route({
  summary: "When visits ring: in general, and for those with a choice of their own",
  permission: "reminders:read",
  answer: pageOf(reminderChoiceSchema),
  handle: ({ actor, params }) => listChoices(actor, params.patientId),
});
