import { newOutsideVisitSchema, outsideVisitSchema } from "@/lib/elsewhere/schema";
import { addOutsideVisit, listOutsideVisits } from "@/lib/elsewhere/server/visits";
import { pageOf, pageQuerySchema } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List visits elsewhere",
  permission: "elsewhere:read",
  query: pageQuerySchema,
  answer: pageOf(outsideVisitSchema),
  handle: ({ actor, params, query }) => listOutsideVisits(actor, params.patientId, query),
});

export const POST = route({
  summary: "Enter a visit elsewhere",
  permission: "elsewhere:keep",
  body: newOutsideVisitSchema,
  answer: outsideVisitSchema,
  makes: true,
  handle: ({ actor, params, body }) => addOutsideVisit(actor, params.patientId, body),
});
