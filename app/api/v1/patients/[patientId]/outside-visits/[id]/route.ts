import { outsideVisitChangeSchema, outsideVisitSchema } from "@/lib/elsewhere/schema";
import { changeOutsideVisit } from "@/lib/elsewhere/server/visits";
import { route } from "@/lib/platform/http/route";

export const PATCH = route({
  summary: "Edit, remove or bring back a visit elsewhere",
  permission: "elsewhere:keep",
  body: outsideVisitChangeSchema,
  answer: outsideVisitSchema,
  handle: ({ actor, params, body }) => changeOutsideVisit(actor, params.patientId, params.id, body),
});
