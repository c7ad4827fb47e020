import { newDependantSchema } from "@/lib/circle/schema";
import { addDependant } from "@/lib/circle/server/dependants";
import { patientSchema } from "@/lib/patients/schema";
import { route } from "@/lib/platform/http/route";

export const POST = route({
  summary: "Open a record for someone with no account, as their guardian",
  permission: "links:use",
  body: newDependantSchema,
  answer: patientSchema,
  makes: true,
  handle: ({ actor, body }) => addDependant(actor, body),
});
