import { openingQuerySchema, openingSchema } from "@/lib/diary/schema";
import { listOpenings } from "@/lib/diary/server/walk-ins";
import { pageOf } from "@/lib/platform/http/page";
import { route } from "@/lib/platform/http/route";

export const GET = route({
  summary: "List each practitioner's first gap today",
  permission: "diary:read",
  query: openingQuerySchema,
  answer: pageOf(openingSchema),
  handle: ({ actor, query }) => listOpenings(actor, query),
});
