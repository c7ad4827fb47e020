import { medicationSchema, newMedicationSchema } from "@/lib/medications/schema";
import { addMedication } from "@/lib/medications/server/add";
import { listMedications } from "@/lib/medications/server/read";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List medicines",
  permission: "medications:read",
  query: pageQuerySchema.extend({ status: medicationSchema.shape.status.optional() }),
  answer: pageOf(medicationSchema),
  handle: ({ actor, params, query }) => listMedications(actor, params.patientId, query),
});

export const POST = route({
  summary: "Add a medicine",
  permission: "medications:edit",
  body: newMedicationSchema,
  answer: medicationSchema,
  makes: true,
  handle: ({ actor, params, body }) => addMedication(actor, params.patientId, body),
});
