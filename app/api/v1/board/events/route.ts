import { authenticateDevice } from "@/lib/platform/access/device";
import { route } from "@/lib/platform/http/route";
import { EVENT_STREAM, eventResponse } from "@/lib/platform/live/events";

export const GET = route({
  summary: "Hear that the board may have changed, as server-sent events with no data",
  permission: "board:read",
  givesFile: [EVENT_STREAM],
  handle: async ({ request }) =>
    eventResponse(request, "diary", async () => (await authenticateDevice(request)) !== null),
});
