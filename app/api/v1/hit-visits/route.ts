import { hitListSchema, hitQuerySchema } from "@/lib/booking/hits/schema";
import { listHitVisits } from "@/lib/booking/server/hits";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "Coming visits that rosters, leave or opening hours no longer cover",
  permission: "diary:read",
  query: hitQuerySchema,
  answer: hitListSchema,
  handle: ({ actor, query }) => listHitVisits(actor, query),
});
