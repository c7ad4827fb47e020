import { route } from "@/lib/platform/http/route";
import { storedSuspensionSchema, suspensionChangeSchema } from "@/lib/suspensions/schema";
import { changeSuspension } from "@/lib/suspensions/service";

export const PATCH = route({
  summary: "End a suspension, move its end, withdraw it or restore it",
  permission: "alarms:suspend",
  body: suspensionChangeSchema,
  answer: storedSuspensionSchema,
  handle: ({ actor, params, body }) => changeSuspension(actor, params.patientId, params.id, body),
});
