import { route } from "@/lib/platform/http/route";
import { EVENT_STREAM, eventResponse, stillHolds } from "@/lib/platform/live/events";

export const GET = route({
  summary: "Hear that the diary has changed, as server-sent events with no data",
  permission: "diary:read",
  givesFile: [EVENT_STREAM],
  handle: async ({ request }) => eventResponse(request, "diary", stillHolds(request, "diary:read")),
});
