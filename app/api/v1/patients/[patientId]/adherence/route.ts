import { adherenceSchema, rangeQuerySchema } from "@/lib/doses/schema";
import { getAdherence } from "@/lib/doses/server/list";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Count the doses taken, skipped and missed on some local days",
  permission: "doses:read",
  query: rangeQuerySchema,
  answer: adherenceSchema,
  handle: ({ actor, params, query }) => getAdherence(actor, params.patientId, query),
});
