import { dosesQuerySchema, listedDoseSchema } from "@/lib/doses/schema";
import { getDoses } from "@/lib/doses/server/list";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List the doses of some local days, with their status",
  permission: "doses:read",
  query: dosesQuerySchema,
  answer: pageOf(listedDoseSchema),
  handle: ({ actor, params, query }) => getDoses(actor, params.patientId, query),
});
