import { route } from "@/lib/platform/http/route";
import { deskPatientSchema, registrationSchema } from "@/lib/registry/schema";
import { registerPatient } from "@/lib/registry/server/register";

export const POST = route({
  summary: "Register a patient who has no account. 409 lists likely duplicates",
  permission: "registry:add",
  body: registrationSchema,
  answer: deskPatientSchema,
  makes: true,
  handle: ({ actor, body }) => registerPatient(actor, body),
});
