import { route } from "@/lib/platform/http/route";
import { deskPatientSchema, detailsSchema } from "@/lib/registry/schema";
import { getDetails, putDetails } from "@/lib/registry/server/details";

export const GET = route({
  summary: "A patient's name, birth date, contact details and health cards",
  permission: "details:read",
  answer: deskPatientSchema,
  handle: ({ actor, params }) => getDetails(actor, params.patientId),
});

export const PUT = route({
  summary: "Replace a patient's name, birth date, contact details and health cards",
  permission: "details:edit",
  body: detailsSchema,
  answer: deskPatientSchema,
  handle: ({ actor, params, body }) => putDetails(actor, params.patientId, body),
});
