import { professionalChangeSchema, professionalSchema } from "@/lib/elsewhere/schema";
import { changeProfessional } from "@/lib/elsewhere/server/professionals";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Edit, remove or bring back a professional",
  permission: "elsewhere:keep",
  body: professionalChangeSchema,
  answer: professionalSchema,
  handle: ({ actor, params, body }) => changeProfessional(actor, params.patientId, params.id, body),
});
