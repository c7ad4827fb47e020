import { adherenceQuerySchema, adherenceSchema } from "@/lib/adherence/schema";
import { getAdherence } from "@/lib/adherence/server/report";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Count the doses taken, skipped and missed on some local days, with breakdowns",
  permission: "doses:read",
  query: adherenceQuerySchema,
  answer: adherenceSchema,
  handle: ({ actor, params, query }) => getAdherence(actor, params.patientId, query),
});
