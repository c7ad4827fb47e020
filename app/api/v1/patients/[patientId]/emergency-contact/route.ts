import { contactAnswerSchema, newContactSchema } from "@/lib/escalation/schema";
import { getContact, removeContact, setContact } from "@/lib/escalation/server/contact";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A patient's emergency contact",
  permission: "alerts:read",
  answer: contactAnswerSchema,
  handle: ({ actor, params }) => getContact(actor, params.patientId),
});

export const PUT = route({
  summary: "Set the emergency contact",
  permission: "alerts:configure",
  body: newContactSchema,
  answer: contactAnswerSchema,
  handle: ({ actor, params, body }) => setContact(actor, params.patientId, body),
});

export const DELETE = route({
  summary: "Remove the emergency contact",
  permission: "alerts:configure",
  handle: ({ actor, params }) => removeContact(actor, params.patientId),
});
