import { newProfessionalSchema, professionalSchema } from "@/lib/elsewhere/schema";
import { addProfessional, listProfessionals } from "@/lib/elsewhere/server/professionals";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the patient's own professionals",
  permission: "elsewhere:read",
  query: pageQuerySchema,
  answer: pageOf(professionalSchema),
  handle: ({ actor, params, query }) => listProfessionals(actor, params.patientId, query),
});

export const POST = route({
  summary: "Add to the patient's own professionals",
  permission: "elsewhere:keep",
  body: newProfessionalSchema,
  answer: professionalSchema,
  makes: true,
  handle: ({ actor, params, body }) => addProfessional(actor, params.patientId, body),
});
