import { fileResponse } from "@/lib/platform/http/respond";
import { route } from "@/lib/platform/http/route";
import { feedQuerySchema } from "@/lib/visits/schema";
import { readFeed } from "@/lib/visits/server/read-feed";

export const GET = route({
  summary: "Read a calendar feed by its secret key",
  permission: "public",
  query: feedQuerySchema,
  givesFile: ["text/calendar"],
  handle: async ({ query }) =>
    fileResponse(await readFeed(query.key), "text/calendar; charset=utf-8", "visits.ics"),
});
