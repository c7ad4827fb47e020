import { patientChangeSchema, patientSchema } from "@/lib/patients/schema";
import { getPatient, updatePatient } from "@/lib/patients/service";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "A patient and their settings",
  permission: "patient:read",
  answer: patientSchema,
  handle: ({ actor, params }) => getPatient(actor, params.patientId),
});

export const PATCH = route({
  summary: "Change a patient's details, zone or settings",
  permission: "patient:edit",
  body: patientChangeSchema,
  answer: patientSchema,
  handle: ({ actor, params, body }) => updatePatient(actor, params.patientId, body),
});
