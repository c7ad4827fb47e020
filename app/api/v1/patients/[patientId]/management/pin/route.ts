import { pinBodySchema } from "@/lib/managed/schema";
import { setPin } from "@/lib/managed/server/pin";
import { route } from "@/lib/platform/http/route";

export const PUT = route({
  summary: "Set the PIN for the carer's controls on the patient's phone",
  permission: "management:setPin",
  body: pinBodySchema,
  handle: ({ actor, params, body }) => setPin(actor, params.patientId, body.pin),
});

export const DELETE = route({
  summary: "Remove the PIN, so that the patient's phone cannot be unlocked",
  permission: "management:setPin",
  handle: ({ actor, params }) => setPin(actor, params.patientId, null),
});
