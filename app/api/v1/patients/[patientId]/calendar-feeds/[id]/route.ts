import { route } from "@/lib/platform/http/route";
import { endFeed } from "@/lib/visits/server/feeds";

export const DELETE = route({
  summary: "End a calendar feed",
  permission: "feeds:keep",
  handle: ({ actor, params }) => endFeed(actor, params.patientId, params.id),
});
